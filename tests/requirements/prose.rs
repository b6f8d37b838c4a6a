//! Holds the rules that the tests know against those in the specification.

use crate::support::{read, specification};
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
