//! Text from a proof must stay text in every format.

use crate::draw::options::{DrawOptions, Picture};
use crate::testing::open;

/// A picture of a proof whose one symbol is full of characters that the formats give a meaning.
fn picture_with_markup(picture: Picture) -> String {
    let symbol = "|<script>}%_\"&|";
    let proof = format!(
        "(assume a {symbol})\n\
         (assume b (not {symbol}))\n\
         (step c (cl) :rule resolution :premises (a b))"
    );
    let options = DrawOptions {
        picture,
        ..DrawOptions::default()
    };
    open(&proof).draw(&options).unwrap()
}

#[test]
fn a_symbol_stays_text_in_svg() {
    let svg = picture_with_markup(Picture::Svg);
    assert!(svg.contains("&lt;script&gt;}%_\"&amp;"), "{svg}");
    assert!(!svg.contains("<script"), "{svg}");
}

#[test]
fn a_symbol_stays_text_in_dot() {
    let dot = picture_with_markup(Picture::Dot);
    assert!(dot.contains("<script>}%_\\\"&amp;"), "{dot}");
}

#[test]
fn a_symbol_stays_text_in_tikz() {
    let tikz = picture_with_markup(Picture::Tikz);
    assert!(tikz.contains("\\}\\%\\_"), "{tikz}");
    assert!(!tikz.contains("}%_"), "{tikz}");
}
