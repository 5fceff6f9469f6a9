//! The page's address, and the entries that it adds to the browser's history.

mod reading;

pub(crate) use reading::Address;

use crate::effects::{Effect, Outbox};

/// An embedded page neither reads nor writes the storage.
pub fn is_embedded(address: &str) -> bool {
    Address::parse(address).is_embedded()
}

pub struct AddressBar {
    address: Address,
    /// As the first address said.
    is_embedded: bool,
}

impl AddressBar {
    pub(crate) fn new(address: &str) -> Self {
        let address = Address::parse(address);
        Self { is_embedded: address.is_embedded(), address }
    }

    pub fn is_embedded(&self) -> bool {
        self.is_embedded
    }

    /// The page's address without query or fragment.
    pub fn base(&self) -> &str {
        &self.address.base
    }

    pub(crate) fn address(&self) -> &Address {
        &self.address
    }

    /// The browser has gone there by itself.
    pub(crate) fn arrive_at(&mut self, address: &str) {
        self.address = Address::parse(address);
    }

    /// A reload shows this query or fragment from now on, and Back returns to the one before.
    pub(crate) fn move_on(&mut self, suffix: &str, outbox: &mut Outbox) {
        if !self.is_embedded {
            self.push(suffix, outbox);
        }
    }

    pub(crate) fn note_slide(&mut self, index: usize, outbox: &mut Outbox) {
        if self.address.names_lesson() && self.address.slide() != index && !self.is_embedded {
            let address = self.address.at_slide(index);
            self.arrive_at(&address);
            outbox.push(Effect::ReplaceAddress(address));
        }
    }

    /// The user's own work remembers its view, which a reload must not overrule.
    pub(crate) fn forget_lone_view(&mut self, outbox: &mut Outbox) {
        if let Some(address) = self.address.without_lone_view().map(str::to_string) {
            self.arrive_at(&address);
            outbox.push(Effect::ReplaceAddress(address));
        }
    }

    pub(crate) fn asks_for_paper(&self) -> bool {
        self.address.is_paper() && !self.is_embedded
    }

    /// Back then closes the index to the paper, and a reload does not reopen a closed one.
    pub(crate) fn note_paper(&mut self, is_open: bool, outbox: &mut Outbox) {
        if is_open != self.address.is_paper() {
            self.move_on(if is_open { "?paper" } else { "" }, outbox);
        }
    }

    /// Goes to a link of the index to the paper, from which Back returns to the index.
    pub(crate) fn leave_paper_for(&mut self, query: &str, outbox: &mut Outbox) {
        if !self.address.is_paper() {
            self.push("?paper", outbox);
        }
        self.push(query, outbox);
    }

    fn push(&mut self, suffix: &str, outbox: &mut Outbox) {
        let address = format!("{}{suffix}", self.address.base);
        self.arrive_at(&address);
        outbox.push(Effect::PushAddress(address));
    }
}
