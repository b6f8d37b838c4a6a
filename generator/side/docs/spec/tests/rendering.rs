//! The Markdown for each construct.

use super::{description, gate, GateLinks, Scratch};

fn check(cases: &[(&str, &str)]) {
    for (asciidoc, markdown) in cases {
        assert_eq!(description(asciidoc), *markdown, "{asciidoc}");
    }
}

#[test]
fn names_and_normative_words() {
    check(&[
        (
            "slink:VkGate::pname:hingeCount must: not be 0",
            "[`Gate`]\\::`hinge_count` **must not** be 0",
        ),
        ("It may: not be flink:vkOpen.", "It **may** not be `vkOpen`."),
        ("See pname:pInfo->size.x and etext:VK_*_BIT.", "See `pInfo->size.x` and `VK_*_BIT`."),
        ("the pname:hingeCount member of slink:VkDoor", "the `hingeCount` member of `VkDoor`"),
        ("`VkGate` or `a_b *c`", "[`Gate`] or `a_b *c`"),
    ]);
}

#[test]
fn text_cannot_become_markup() {
    check(&[
        ("a[i] of Vec<T>, 2*3", "a\\[i\\] of Vec\\<T>, 2\\*3"),
        ("1) Why?", "1\\) Why?"),
        ("slink:VkGate(s)", "[`Gate`]\\(s)"),
        ("a\u{202E}b\u{7}\tc &#8238;", "ab c"),
        ("At https://example.com/a_b.", "At <https://example.com/a_b>."),
        ("*bold* _slanted_ snake_case **x:**y", "**bold** *slanted* snake_case x:y"),
    ]);
}

#[test]
fn references_link_to_the_published_text() {
    let url = "https://docs.vulkan.org/spec/latest/chapters/gate.html#oil";
    let text = description("[[oil]]\n=== Oiling\n\n<<oil>>, <<oil,a\ndrop>>, <<lost-key>>");
    assert_eq!(text, format!("## Oiling\n\n[Oiling]({url}), [a drop]({url}), lost key"));
}

#[test]
fn blocks() {
    check(&[
        ("  * a\n    b\n  ** c\n  * d\n+\ne\n\nf", "- a b\n  - c\n- d\n\n  e\n\nf"),
        ("* a\n** b\n\nc", "- a\n  - b\n\nc"),
        ("* a\n** b\n\n+\nc", "- a\n  - b\n\n  c"),
        ("* If\n** b\n+\nthen c", "- If\n  - b\n\n  then c"),
        (". a\n.. b\n. c", "1. a\n\n   1. b\n\n2. c"),
        ("Oak::\n  hard\nPine:: soft", "- **Oak**: hard\n- **Pine**: soft"),
        ("[NOTE]\n.Note\n====\na\n\nb\n====", "> **Note**\n>\n> a\n>\n> b"),
        ("[source,rust]\n----\n\tx ``` y\n----", "````text\n    x ``` y\n````"),
        ("[open]\n----\nin *here*\n----", "in **here**"),
        (
            "|===\n|a |b\n.2+|c |d \\| e\n|f\n|===",
            "| a | b |\n|---|---|\n| c | d \\| e |\n|  | f |",
        ),
    ]);
}

#[test]
fn mathematics() {
    check(&[
        ("[eq]#x~0~ * y~max~ * 2^n-1^#", "x₀ \\* y_max \\* 2ⁿ⁻¹"),
        ("latexmath:[\\lfloor \\frac{a+b}{2} \\rfloor \\leq c[i]]", "⌊(a + b) / 2⌋ ≤ c\\[i\\]"),
        ("latexmath:[{1 \\over 2} x]", "(1 / 2) x"),
        (
            "[latexmath]\n++++\nf = \\begin{cases} 0 & x \\lt 0 \\\\ x & \\text{else} \\end{cases}\n++++",
            "f = { 0, x < 0; x, else }",
        ),
    ]);
}

#[test]
fn members_and_rules_leave_the_description() {
    let body = "Gates swing.\nThe sname:VkGate structure is defined as:\n\n\
                include::{generated}/api/structs/VkGate.adoc[]\n\nIt has:\n\n\
                * [[a]]\npname:w and pname:h are its size.\n\nIt sags if:\n\n* pname:w is 9\n\n\
                |===\n|Wood |Weight\n|ename:VK_OAK |3\n|===\n\n\
                .Valid Usage\n****\n* [[VUID-{refpage}-w-00001]]\npname:w must: be:\n** odd\n****";
    let text = gate(body, &["h", "w", "VK_OAK", "unknown"]);
    let members: Vec<_> = text.members.iter().map(|(name, text)| (&**name, &**text)).collect();
    let size = "`w` and `h` are its size.";
    assert_eq!(members, [("h", size), ("w", size), ("VK_OAK", "Weight: 3")]);
    assert!(text.description.starts_with("Gates swing.\n\nIt sags if:\n\n- `w` is 9\n\n| Wood"));
    assert_eq!(text.valid_usage[0].vuid, "VUID-VkGate-w-00001");
    assert_eq!(text.valid_usage[0].text, "`w` **must** be:\n- odd");
}

#[test]
fn an_appendix_without_headings_starts_with_its_description() {
    let text = "*IP Status*::\n  Clear.\n\nAdds gates.\n\n=== Issues\n\nNone.\n\n\
                === Version History\n\n * First";
    let spec = Scratch::new(&[("appendices/VK_A.adoc", text)]).load().unwrap();
    assert_eq!(
        spec.extension("VK_A", &GateLinks).unwrap(),
        "Adds gates.\n\n# Version History\n\n- First\n\n\
         # Other Extension Metadata\n\n- **IP Status**: Clear."
    );
}

#[rustfmt::skip]
const FRAGMENTS: &[&str] = &[
    "\n", "\n\n", " ", "é", "a", "*", "* ", "** ", ". ", "_", "`", "\"`", "^", "~", "+", "\n+\n", "[", "]",
    "[[a", "]]", "<<a", ">>", ",", "::", ":: ", "#", "[eq]#", "&#", ";", "\\", "{", "}", "|", "40.40+|",
    "9*|", "\n|===\n", "\n====\n", "\n****\n", "\n----\n", "\n[NOTE]\n", "\n=== ", "pname:", "slink:",
    "code:", "->", "latexmath:[", "\\frac", "\\begin{cases}", "\\over", "https://", "link:", "must:",
];

#[test]
fn damaged_text_neither_panics_nor_hangs() {
    let mut state = 1_u64;
    let mut fragment = || {
        state = state.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        FRAGMENTS[(state >> 33) as usize % FRAGMENTS.len()]
    };
    for _ in 0..500 {
        let text: String = (0..200).map(|_| fragment()).collect();
        gate(&text, &["a"]);
    }
    for fragment in FRAGMENTS {
        gate(&fragment.repeat(20_000), &["a"]);
        gate(&format!("latexmath:[{}]", fragment.repeat(20_000)), &[]);
    }
    description(&(1..500).map(|depth| "*".repeat(depth) + " a\n").collect::<String>());
    description(&(4..500).map(|depth| "=".repeat(depth) + "\n").collect::<String>());
}
