//! Each stated limit lets its largest case through and refuses the next.

use crate::sample::{assert_file_refused, small, structure, Sample};
use crate::support::{self, assert_contains};

/// `sized` makes a registry in which some count has the given size.
#[track_caller]
fn assert_limit(limit: usize, sized: impl Fn(usize) -> Sample) {
    assert_contains(&sized(limit).output(&["--no-docs"]), &["pub struct Plot"]);
    let folder = support::scratch();
    let words = ["vk.xml:", "the limit of ", &format!(" {limit}")];
    assert_file_refused(&sized(limit + 1).save(folder.path()), &words);
}

fn numbered(count: usize, entry: impl Fn(usize) -> String) -> String {
    (0..count).map(entry).collect()
}

fn with_depends(expression: &str) -> Sample {
    small().with("VK_VERSION_1_1+VK_ACME_grafting", expression)
}

#[test]
fn file_size() {
    let folder = support::scratch();
    let path = folder.path().join("vk.xml");
    std::fs::File::create(&path).unwrap().set_len((64 << 20) + 1).unwrap();
    assert_file_refused(&path, &["vk.xml: ", "the limit of 64 MiB"]);
}

#[cfg(unix)]
#[test]
fn a_file_without_an_end() {
    assert_file_refused("/dev/zero".as_ref(), &["the limit of 64 MiB"]);
}

#[test]
fn xml_nesting() {
    let nested = |depth: usize| {
        small().before("<tags>", &("<a>".repeat(depth - 1) + &"</a>".repeat(depth - 1)))
    };
    assert_limit(64, nested);
    nested(200_000).assert_refused("<a>", &["nest deeper"]);
}

#[test]
fn attributes_of_one_element() {
    assert_limit(256, |count| {
        small().with("<tags>", &format!("<tags{}>", numbered(count, |n| format!(" a{n}='>'"))))
    });
}

#[test]
fn tags_and_attributes_together() {
    let element = format!("<a{}/>", " b=''".repeat(249));
    let sample = small().before("<tags>", &element.repeat(20_000));
    sample.assert_refused("<a ", &["the limit of 5000000"]);
}

#[test]
fn entities() {
    let doubling = numbered(40, |n| format!("<!ENTITY e{} '&e{n};&e{n};'>", n + 1));
    for declarations in
        [format!("<!ENTITY e0 'ha'>{doubling}"), "<!ENTITY e40 SYSTEM 'video.xml'>".into()]
    {
        let sample = small().before("<registry>", &format!("<!DOCTYPE registry [{declarations}]>"));
        sample.with("The Wall Team", "&e40;").assert_refused("DOCTYPE", &["entity declarations"]);
    }
}

#[test]
fn depends_nesting() {
    let nested =
        |depth| with_depends(&format!("{}VK_KHR_shed{}", "(".repeat(depth), ")".repeat(depth)));
    assert_limit(32, nested);
    nested(200_000).assert_refused("((", &["VK_ACME_espalier: ", "nests deeper"]);
}

#[test]
fn depends_terms() {
    assert_limit(1024, |count| with_depends(&vec!["VK_KHR_shed"; count].join(",")));
}

#[test]
fn a_long_chain_of_extensions() {
    let link = |n: usize| {
        format!(
            "<extension name='VK_A_x{n}' number='9' depends='VK_A_x{}' supported='vulkan'/>",
            n + 1
        )
    };
    let sample = small().before("</extensions>", &numbered(2000, link));
    sample.generate(&["--extension", "VK_A_x0"]).refusal(&["VK_A_x0: ", "the limit of 64"]);
}

#[test]
fn extensions_that_require_one_item() {
    let extension = |n| {
        format!("<extension name='VK_A_x{n}' number='9'><require><type name='VkPlot'/></require></extension>")
    };
    assert_limit(256, |count| small().before("</extensions>", &numbered(count, extension)));
}

#[test]
fn value_nesting() {
    assert_limit(32, |depth| {
        small().with("(~1U)", &format!("{}1{}", "(".repeat(depth), ")".repeat(depth)))
    });
}

#[test]
fn array_elements() {
    assert_limit(1 << 20, |count| small().with("[2]", &format!("[{count}]")));
    for bounds in ["[0]", "[2048][1024]", "[VK_WHOLE_ORCHARD]"] {
        small().with("[2]", bounds).assert_refused(bounds, &["VkPlot: ", "1 to 1048576 elements"]);
    }
}

#[test]
fn values_in_one_type() {
    assert_limit(1 << 27, |count| {
        let members = ["VkRow rows[128]", "char more"];
        let sample = small().adding("VkRow", &["char cells[1048576]"]);
        sample.adding("VkField", &members[..count + 1 - (1 << 27)])
    });
}

#[test]
fn levels_of_pointers_and_arrays() {
    assert_limit(8, |count| small().with("[2]", &"[2]".repeat(count)));
    assert_limit(8, |count| small().adding("VkA", &[&format!("char{} x", "*".repeat(count))]));
}

#[test]
fn members() {
    assert_limit(1024, |count| {
        let members: Vec<String> = (0..count).map(|n| format!("char m{n}")).collect();
        small().adding("VkA", &members.iter().map(String::as_str).collect::<Vec<_>>())
    });
}

#[test]
fn types_held_by_value() {
    let nested = |depth: usize| {
        let link = |n| structure(&format!("VkN{n}"), &[&format!("VkN{} inner", n + 1)]);
        let last = structure(&format!("VkN{}", depth - 1), &["char end"]);
        small().defining(&(numbered(depth - 1, link) + &last)).requiring("<type name='VkN0'/>")
    };
    assert_limit(64, nested);
    nested(5000).generate(&[]).refusal(&["types nest deeper"]);
}

#[test]
fn a_chain_of_aliases() {
    assert_limit(64, |names| {
        let links = numbered(names - 1, |n| format!("<type name='VkN{n}' alias='VkN{}'/>", n + 1));
        let last = structure(&format!("VkN{}", names - 1), &["char end"]);
        small().defining(&(links + &last)).requiring("<type name='VkN0'/>")
    });
}

#[test]
fn the_length_of_a_name() {
    assert_limit(256, |length| small().adding(&"N".repeat(length), &["char x"]));
}

#[test]
fn vendor_suffixes() {
    assert_limit(1024, |count| {
        small().before("</tags>", &numbered(count - 2, |n| format!("<tag name='T{n}'/>")))
    });
}

#[test]
fn versions() {
    let version = |n| format!("<feature api='vulkan' name='VK_VERSION_2_{n}'/>");
    assert_limit(256, |count| small().before("<extensions>", &numbered(count - 2, version)));
}
