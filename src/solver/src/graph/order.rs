//! Ordering by floating-point keys.

/// The indices of `keys` from the least key up; ties keep their order.
pub fn ascending(keys: &[f64]) -> Vec<usize> {
    let mut order: Vec<usize> = (0..keys.len()).collect();
    order.sort_unstable_by(|&a, &b| keys[a].total_cmp(&keys[b]).then(a.cmp(&b)));
    order
}

/// The index of the first least key, or 0 when there is none.
pub fn index_of_least(keys: impl IntoIterator<Item = f64>) -> usize {
    keys.into_iter().enumerate().min_by(|(_, a), (_, b)| a.total_cmp(b)).map_or(0, |(index, _)| index)
}

/// A stable sort. Each use of the standard one adds 5 KB to the page, and these all share one.
pub fn sort_by_value<T>(items: &mut Vec<T>, key: impl Fn(&T) -> f64) {
    let order = ascending(&items.iter().map(key).collect::<Vec<_>>());
    let mut unsorted: Vec<Option<T>> = items.drain(..).map(Some).collect();
    items.extend(order.into_iter().filter_map(|index| unsorted[index].take()));
}
