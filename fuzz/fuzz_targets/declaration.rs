//! A C declaration is refused, or reads the same when it is spelt out again.
#![no_main]

#[path = "../../generator/registry/declaration.rs"]
mod declaration;

use declaration::Declaration;

libfuzzer_sys::fuzz_target!(|text: &str| {
    if let Ok(parsed) = declaration::parse(text) {
        assert_reads_back(&parsed);
    }
    if let Ok((_, params)) = declaration::parse_function_pointer(text) {
        params.iter().for_each(assert_reads_back);
    }
});

fn assert_reads_back(parsed: &Declaration) {
    let word_if = |is_there: bool, word| if is_there { word } else { "" };
    let mut text = format!(
        "{} {} {}",
        word_if(parsed.is_const, "const"),
        word_if(parsed.has_struct_keyword, "struct"),
        parsed.base
    );
    for level in 1..=parsed.pointers.len() {
        text += "*";
        text += word_if(parsed.pointers.get(level) == Some(&true), "const");
    }
    text += &format!(" {}", parsed.name);
    text.extend(parsed.bounds.iter().map(|bound| format!("[{bound}]")));
    text.extend(parsed.bits.map(|bits| format!(":{bits}")));
    assert_eq!(declaration::parse(&text).as_ref(), Ok(parsed), "{text}");
}
