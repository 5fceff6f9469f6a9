//! Files of every kind: what they open as, their round trips, and seeded mutations.

mod converting;
mod reading;
mod round_trips;
