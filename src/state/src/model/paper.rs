//! The index to the paper is a dialog with an address, so that Back returns to it from a link.

use super::address::Address;
use super::{Dialog, Effect, Model};
use steps::story::paper::Link;

impl Model {
    /// Opens the index if the address asks for it, and closes it if not.
    pub(super) fn follow_address_to_paper(&mut self) {
        if self.address.is_paper() && !self.is_embedded {
            self.dialog = Some(Dialog::Paper);
        } else if self.dialog == Some(Dialog::Paper) {
            self.dialog = None;
        }
    }

    /// Call before the dialog changes. Back then closes the index, and a reload does not reopen a closed one.
    pub(super) fn address_paper(&mut self, next: Option<Dialog>) {
        // The address of a visit has to stay.
        if self.is_visiting() || self.is_embedded {
            return;
        }
        let will_be_open = next == Some(Dialog::Paper);
        if will_be_open && !self.address.is_paper() {
            self.push_query("?paper");
        } else if !will_be_open && self.dialog == Some(Dialog::Paper) && self.address.is_paper() {
            self.push_query("");
        }
    }

    /// Visits the link without loading the page anew, which would lose work that could not be stored.
    pub(super) fn follow_paper_link(&mut self, link: Link) {
        if !self.address.is_paper() {
            self.push_query("?paper");
        }
        self.push_query(&link.address());
        self.last_paper_link = Some(link);
        self.follow_address();
    }

    fn push_query(&mut self, query: &str) {
        let address = format!("{}{query}", self.address.base);
        self.address = Address::parse(&address);
        self.outbox.push(Effect::PushAddress(address));
    }
}
