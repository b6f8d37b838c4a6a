//! The compiled bindings against the C compiler's view of Khronos's headers.
//!
//! The headers and `vk.xml` are those of the SDK in `VULKAN_SDK`, or else those under `/usr`. One
//! program in each language prints the same list of facts, and the two lists must be equal.

mod facts;
mod headers;

use crate::support::{read, run_program, scratch, write, Run};
use facts::Fact;
use headers::{Sdk, INCLUDES};
use std::path::Path;
use std::process::Command;

/// Each line reads `offset of VkExtent2D.height: 4`.
struct Reports {
    c: String,
    rust: String,
}

impl Reports {
    /// Of the SDK's headers, and of the bindings that are generated from `registry`.
    fn new(sdk: &Sdk, registry: &Path) -> Self {
        let bindings = vk_bindgen::builder().registry(registry).generate().unwrap().to_string();
        let facts = facts::facts(&sdk.declarations(), &bindings);
        let reports = Self { c: c_report(sdk, &facts), rust: rust_report(&bindings, &facts) };
        assert_eq!([&reports.c, &reports.rust].map(|text| text.lines().count()), [facts.len(); 2]);
        reports
    }

    fn differences(&self) -> Vec<(&str, &str)> {
        self.c.lines().zip(self.rust.lines()).filter(|(c, rust)| c != rust).collect()
    }
}

fn c_report(sdk: &Sdk, facts: &[Fact]) -> String {
    let folder = scratch();
    let statements: String = facts.iter().map(Fact::c_statement).collect();
    let code = format!("{INCLUDES}{}int main(void) {{\n{statements}}}\n", include_str!("probes.h"));
    let (source, program) = (write(folder.path().join("a.c"), code), folder.path().join("a"));
    Run::of(sdk.compiler(&source).arg("-o").arg(&program)).success();
    Run::of(&mut Command::new(program)).success()
}

fn rust_report(bindings: &str, facts: &[Fact]) -> String {
    // The borrow checker needs quadratic time for one long table.
    let tables: String = facts
        .chunks(100)
        .map(|facts| {
            format!("const {{ &[{}] }},", String::from_iter(facts.iter().map(Fact::rust_row)))
        })
        .collect();
    let probes = include_str!("probes.rs");
    run_program(bindings, &format!("{probes}const FACTS: &[&[(&str, Fact)]] = &[{tables}];"))
}

#[test]
#[ignore = "needs a C compiler, and libvulkan-dev or a Vulkan SDK"]
fn sizes_offsets_bit_fields_and_values_are_those_of_c() {
    let sdk = Sdk::find();
    let reports = Reports::new(&sdk, &sdk.registry());
    assert_eq!(reports.differences(), []);
    let minimums =
        [("layout", 1500), ("offset", 4000), ("number", 1000), ("bits", 100), ("value", 3500)];
    for (probe, minimum) in minimums {
        let count = reports.c.lines().filter(|line| line.starts_with(probe)).count();
        println!("{count} facts of the kind `{probe}`");
        assert!(count >= minimum, "the headers were misread");
    }
}

/// An anchor in `vk.xml`, the text to change after it, its replacement, and a fact that must differ.
const FAULTS: [[&str; 4]; 9] = [
    [
        "name=\"VkDrawIndirectCommand\"",
        "uint32_t",
        "uint16_t",
        "size of VkDrawIndirectCommand.vertexCount",
    ],
    [
        "name=\"VkDispatchIndirectCommand\"",
        "uint32_t",
        "uint64_t",
        "offset of VkDispatchIndirectCommand.y",
    ],
    ["name=\"VkXYColorEXT\"", ">float<", ">uint32_t<", "number of VkXYColorEXT.x"],
    ["name=\"VkTransformMatrixKHR\"", "[3][4]", "[4][3]", "size of VkTransformMatrixKHR.matrix[0]"],
    ["<name>instanceCustomIndex<", ":24", ":23", "bits of VkAccelerationStructureInstanceKHR.mask"],
    [
        "name=\"VkCullModeFlagBits\" type=",
        "0x00000003",
        "0x00000008",
        "value of VK_CULL_MODE_FRONT_AND_BACK",
    ],
    ["name=\"API Constants\"", "(~0ULL)", "(~1ULL)", "value of VK_WHOLE_SIZE"],
    [
        "name=\"VK_KHR_surface\" number",
        "_surface&quot;",
        "_face&quot;",
        "value of VK_KHR_SURFACE_EXTENSION_NAME",
    ],
    [
        "name=\"VkSetStateFlagsIndirectCommandNV\"",
        "uint32_t",
        "uint64_t",
        "layout of VkSetStateFlagsIndirectCommandNV",
    ],
];

#[test]
#[ignore = "needs a C compiler, and libvulkan-dev or a Vulkan SDK"]
fn planted_faults_are_caught() {
    let (sdk, folder) = (Sdk::find(), scratch());
    let mut registry = read(sdk.registry().join("vk.xml"));
    for [anchor, old, new, _] in FAULTS {
        let start = registry.find(anchor).expect(anchor);
        let start = start + registry[start..].find(old).expect(old);
        registry.replace_range(start..start + old.len(), new);
    }
    write(folder.path().join("vk.xml"), registry);
    write(folder.path().join("video.xml"), read(sdk.registry().join("video.xml")));

    let reports = Reports::new(&sdk, folder.path());
    let differences = reports.differences();
    for [.., fact] in FAULTS {
        let is_caught = differences.iter().any(|(c, _)| c.starts_with(&format!("{fact}:")));
        assert!(is_caught, "{fact} is not among {differences:#?}");
    }
}
