//! Compares the rules and limits that the part knows with those in the specification.

use crate::support::{read, root, specification};
use crate::validity::{FORBIDDEN, OTHER_RULES};
use std::collections::BTreeSet;

/// The rules on queues, which stay the program's business.
const OF_QUEUES: [&str; 7] = ["02802", "06654", "06755", "09396", "09397", "10778", "11831"];

#[test]
#[ignore = "needs ../shared or VULKAN_DOCS"]
fn every_rule_of_the_create_info_and_of_the_features_is_checked() {
    let mut rules = BTreeSet::new();
    for (chapter, start) in
        [("devsandqueues", "[[VUID-VkDeviceCreateInfo-"), ("features", "[[VUID-")]
    {
        let text = read(specification().join(format!("chapters/{chapter}.adoc")));
        let anchors = text.split(start).skip(1).filter_map(|rest| rest.split_once("]]"));
        rules.extend(anchors.map(|(anchor, _)| anchor[anchor.len() - 5..].to_owned()));
    }
    let known = FORBIDDEN.iter().map(|rule| rule.0).chain(OTHER_RULES).chain(OF_QUEUES);
    assert_eq!(rules, known.map(str::to_owned).collect());
}

/// Limits for which "Required Limits" has a bound that says nothing of which value is better.
const UNORDERED_BY_THE_TABLE: [&str; 6] = [
    // At least 0 or 1, which is the finest and best that a device can be.
    "extraPrimitiveOverestimationSizeGranularity",
    "minFragmentDensityTexelSize",
    "primitiveOverestimationSize",
    // "At most false", although true is a capability.
    "perBasicBlockGranularity",
    // "At most 2", although it is the most layers that a program may use.
    "maxFragmentDensityMapLayers",
    // "At least 16" for NVIDIA's extension, but a program must copy exactly that many bytes.
    "shaderGroupHandleSize",
];

/// Returns the name of each row of "Required Limits", with the first word of its "Limit Type".
fn required_limits(chapter: &str) -> Vec<(&str, &str)> {
    let table = chapter.split("[[limits-required]]").nth(1).unwrap().split("|====").nth(1).unwrap();
    let cells: Vec<&str> = table.split('|').skip(1).collect();
    let word =
        |text: &'_ str| text.find(|c: char| !c.is_ascii_alphanumeric()).unwrap_or(text.len());
    let mut rows = Vec::new();
    for (index, cell) in cells.iter().enumerate() {
        let (Some((_, name)), Some(kind)) = (cell.split_once("pname:"), cells.get(index + 3))
        else {
            continue;
        };
        let kind = kind.trim_start();
        rows.push((&name[..word(name)], &kind[..word(kind)]));
    }
    rows
}

#[test]
#[ignore = "needs ../shared or VULKAN_DOCS"]
fn every_limit_compares_as_the_table_of_required_limits_implies() {
    let chapter = read(specification().join("chapters/limits.adoc"));
    let tables: String =
        read(root().join("generated/src/requirements.rs")).split_whitespace().collect();
    let (mut compared, mut wrong) = (0, BTreeSet::new());
    for (name, kind) in required_limits(&chapter) {
        let allowed: &[&str] = match kind {
            "min" => &["AtLeast", "AllBits"],
            "max" => &["AtMost", "DivisorOf"],
            "exact" => &["Exactly"],
            _ => continue,
        };
        for row in tables.split(&format!("Limit(\"{name}\",")).skip(1) {
            let comparison = row.split("Comparison::").nth(1).unwrap().split(')').next().unwrap();
            compared += 1;
            if !allowed.contains(&comparison) {
                wrong.insert(name);
            }
        }
    }
    println!("{compared} limits compared");
    assert!(compared > 300, "{compared}");
    assert_eq!(wrong, UNORDERED_BY_THE_TABLE.into());
}
