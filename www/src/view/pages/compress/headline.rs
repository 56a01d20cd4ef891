//! What a result comes to: the two files' sizes as they are on disk, and a sentence on all gains.

use pebbler_engine::{Scene, Source};
use web_sys::Blob;
use yew::prelude::*;

use crate::client::size_of;
use crate::state::compression::run::Checked;
use crate::state::words::count;

/// A report counts the bytes of unpacked files. A user compares what was dropped with what is saved,
/// and gzip may pack the smaller proof less well than xz packed the larger.
pub fn headline(source: &Source, scene: &Scene, result: &Checked<Blob>) -> Html {
    let mut on_disk = (*result.report).clone();
    let mut files = source.files().into_iter();
    if let Some(dropped) = files.rfind(|file| Some(&file.name) == scene.proof_file.as_ref()) {
        on_disk.before.bytes = size_of(&dropped.content);
    }
    on_disk.after.bytes = result.proof.size() as usize;
    let (before, after) = (count(on_disk.before.bytes), count(on_disk.after.bytes));
    html! {
        <div>
            <p class="headline" data-testid="sizes">{ format!("{before} → {after} bytes") }</p>
            <p class="summary" data-testid="summary">{ on_disk.summary() }</p>
        </div>
    }
}
