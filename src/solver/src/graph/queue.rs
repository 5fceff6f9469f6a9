//! A priority queue on floating-point keys.

use std::cmp::Ordering;
use std::collections::BinaryHeap;

/// Pops the least key first, and of equal keys the one pushed first.
pub struct MinQueue<T> {
    heap: BinaryHeap<Entry<T>>,
    pushes: u64,
}

struct Entry<T> {
    key: f64,
    ticket: u64,
    item: T,
}

impl<T> Default for MinQueue<T> {
    fn default() -> Self {
        Self { heap: BinaryHeap::new(), pushes: 0 }
    }
}

impl<T> MinQueue<T> {
    pub fn push(&mut self, key: f64, item: T) {
        self.pushes += 1;
        self.heap.push(Entry { key, ticket: self.pushes, item });
    }

    pub fn pop(&mut self) -> Option<(f64, T)> {
        self.heap.pop().map(|entry| (entry.key, entry.item))
    }

    pub fn clear(&mut self) {
        self.heap.clear();
    }
}

impl<T> Ord for Entry<T> {
    fn cmp(&self, other: &Self) -> Ordering {
        other.key.total_cmp(&self.key).then(other.ticket.cmp(&self.ticket))
    }
}

impl<T> PartialOrd for Entry<T> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<T> PartialEq for Entry<T> {
    fn eq(&self, other: &Self) -> bool {
        self.ticket == other.ticket
    }
}

impl<T> Eq for Entry<T> {}
