//! The state of goldenpath's page and its saved work, as plain Rust without the DOM.
//!
//! [`model::Model`] takes a [`message::Message`] and returns [`effects::Effect`]s. Whoever holds it carries those out
//! and reports back with messages: the page in a browser, and a harness in the native tests.
//!
//! The model is made of parts. A part's fields are private and it knows no other part: what it has to read is passed
//! in, and what it wants done comes back as a request, which the model routes. The page only reads the parts.
//!
//! | Part | Owns | Messages |
//! |---|---|---|
//! | [`editing`] | The open file, the other problems' work, undo, autosave | `Edit` |
//! | [`hand`] | The gesture under way, the selected vertex | `HandMessage` |
//! | [`tasks`] | The reader's attempt at the step | through `Action::Try` and the hand |
//! | [`playback`] | The open step, the timeline, playing and its speed, presenting | `PlaybackMessage` |
//! | [`viewing`] | The camera, the stage's size, the scene and its picture | `Look` |
//! | [`solving`] | The question, the solution on show, its extras | through the workers' answers |
//! | [`workers`] | The job that each worker has in hand, the warm-up | `WorkerMessage` |
//! | [`files`] | Uploads and their preview, exports, homework, the coasts | `FileMessage` |
//! | [`lessons`] | The lesson that plays, the user's own, the presenter's window | `LessonMessage` |
//! | [`dialogs`] | The open dialog, the list of Recent | `DialogMessage` |
//! | [`notices`] | The error and the notices | `NoticeMessage` |
//! | [`address`] | The page's address | `Message::AddressChanged` |
//!
//! Under the parts lie the words that they share: [`effects`], [`jobs`], [`go`] and [`storage`]. Over them lie
//! [`message`], [`keys`] and [`model`].
//!
//! This crate is no part of the public interface, which is the `goldenpath` crate.

pub mod address;
pub mod dialogs;
pub mod editing;
pub mod effects;
pub mod files;
pub mod go;
pub mod hand;
pub mod jobs;
pub mod keys;
pub mod lessons;
pub mod message;
pub mod model;
pub mod notices;
pub mod playback;
pub mod solving;
pub mod storage;
pub mod tasks;
pub mod thumbnail;
pub mod viewing;
pub mod workers;
