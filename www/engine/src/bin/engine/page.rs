//! The page's requests. They arrive encoded, and their replies leave through a callback.

use std::cell::RefCell;

use js_sys::{Array, Function, Uint8Array};
use pebbler_engine::options::Compression;
use pebbler_engine::{Job, Outbox, Reply, Request, Rounds, Session, decode, encode};
use wasm_bindgen::prelude::*;

use crate::clock;

thread_local! {
    /// It lasts as long as the worker.
    static SESSION: RefCell<Session> = RefCell::default();
}

/// Whether [`begin`] needs the contents of the request's blobs.
#[wasm_bindgen(js_name = needsBlobs)]
pub fn needs_blobs(request: &[u8]) -> bool {
    let Ok(request) = decode::<Request>(request) else {
        return false;
    };
    SESSION.with_borrow(|session| session.needs_blobs(&request))
}

/// Does a request's job up to its first round. `send` is called with each encoded reply and an
/// array of its files.
#[wasm_bindgen]
pub fn begin(request: &[u8], blobs: Vec<Uint8Array>, send: &Function) {
    let mut outbox = Callback(send);
    match decode::<Request>(request) {
        Ok(request) => {
            let blobs = blobs.iter().map(Uint8Array::to_vec).collect();
            SESSION.with_borrow_mut(|session| session.begin(&request, blobs, &mut outbox));
        }
        Err(error) => outbox.send(&Reply::Failed(error), &[]),
    }
}

/// How many lanes the job's next round has. With none, the job has ended.
#[wasm_bindgen]
pub fn lanes() -> usize {
    SESSION.with_borrow(Session::lanes)
}

/// Runs one of them, and gives its outcome.
#[wasm_bindgen(js_name = runLane)]
pub fn run_lane(lane: usize, send: &Function) -> Vec<u8> {
    SESSION.with_borrow(|session| session.run_lane(lane, &mut Callback(send)))
}

/// Takes the outcomes of all of them.
#[wasm_bindgen(js_name = endRound)]
pub fn end_round(outcomes: Vec<Uint8Array>, send: &Function) {
    let outcomes = outcomes.iter().map(Uint8Array::to_vec).collect();
    SESSION.with_borrow_mut(|session| session.end_round(outcomes, &mut Callback(send)));
}

/// How many lanes a request's job has at most.
#[wasm_bindgen(js_name = mostLanes)]
pub fn most_lanes(request: &[u8]) -> usize {
    let options = match decode::<Request>(request).map(|request| request.job) {
        Ok(Job::Compress(options)) => options,
        Ok(Job::Prepare) => Compression::default(),
        _ => return 0,
    };
    options
        .parse()
        .map_or(0, |options| Rounds::most_lanes(&options))
}

/// A JavaScript function as an outbox.
struct Callback<'a>(&'a Function);

impl Outbox for Callback<'_> {
    fn send(&mut self, reply: &Reply, files: &[&[u8]]) {
        let files: Array = files.iter().map(|&file| Uint8Array::from(file)).collect();
        let reply = Uint8Array::from(encode(reply).as_slice());
        // If the page is gone, there is nobody to tell.
        _ = self.0.call2(&JsValue::NULL, &reply, &files);
    }

    fn clock_ms(&self) -> f64 {
        clock::now_ms()
    }
}
