//! The part in each kind of output, and the casts that must not compile.

use crate::project::{Misuse, Project};
use crate::support::{assert_contains, assert_lacks, cargo, read, release, scratch, write, Run};
use vk_bindgen::{builder, Builder, Compat, Part};

const PROGRAM: &str = "fn main() {
    let draw = bindings::vk::DrawIndirectCommand { vertex_count: 3, ..bytemuck::Zeroable::zeroed() };
    print!(\"{:?}\", bytemuck::cast::<_, [u32; 4]>(draw));
}";
const PRINTED: &str = "[3, 0, 0, 0]";

fn core() -> Builder {
    builder().api_version(1, 0)
}

#[test]
fn casts_work_in_a_scanned_file_also_at_the_root_of_a_crate() {
    let folder = scratch();
    let scan = builder().scan(write(folder.path().join("main.rs"), PROGRAM));
    assert_lacks(&scan.clone().generate().unwrap().to_string(), &["bytemuck"]);
    let project = Project::on_file(scan.with(Part::Bytemuck));
    assert_eq!(project.run(PROGRAM), PRINTED);
    assert_eq!(project.run(&format!("include!(\"../bindings.rs\"); {PROGRAM}")), PRINTED);
}

#[test]
fn casts_work_in_the_stand_in() {
    let options = core().extension("VK_KHR_acceleration_structure").compat(Compat::Ash038);
    let instance = "const _: fn(&bindings::vk::AccelerationStructureInstanceKHR) -> &[u8] = bytemuck::bytes_of;";
    let project = Project::on_crate(options, "ash", &["bytemuck"]);
    assert_eq!(project.run(&format!("{instance}\n{PROGRAM}")), PRINTED);
}

#[test]
fn a_crate_without_commands_has_the_part_and_depends_on_bytemuck_only_if_it_is_on() {
    let program = "fn main() { print!(\"{:?}\", bytemuck::cast::<i32, bindings::vk::RasterizationOrderAMD>(1)); }";
    let options = || builder().extension("VK_AMD_rasterization_order");
    let on = Project::on_crate(options(), "vk-bindings", &["amd", "bytemuck"]);
    assert_eq!(on.run(program), "RELAXED");

    let off = Project::on_crate(options(), "vk-bindings", &["amd"]);
    assert_contains(&off.cargo("check", program).stderr, &["E0277"]);
    let tree =
        Run::of(cargo(off.path()).args(["tree", "--offline", "-p", "vk-bindings"])).success();
    assert_lacks(&tree, &["bytemuck"]);
}

#[test]
fn padding_on_some_new_target_would_stop_the_build() {
    let folder = scratch();
    let scan = builder().scan(write(folder.path().join("main.rs"), PROGRAM));
    let project = Project::on_file(scan.with(Part::Bytemuck));
    let path = project.path().join("bindings.rs");
    let name = "pub struct DrawIndirectCommand ";
    write(&path, read(&path).replace(name, &format!("#[repr(align(32))] {name}")));
    let errors = project.cargo("check", "fn main() {}").stderr;
    assert_contains(&errors, &["`vk::DrawIndirectCommand` has padding on this target"]);
}

macro_rules! not_pod {
    ($ty:literal) => {
        (
            "E0277",
            concat!("const _: fn(&'static vk::", $ty, ") -> &'static [u8] = bytemuck::bytes_of;"),
            concat!("const _: fn() -> vk::", $ty, " = bytemuck::Zeroable::zeroed;"),
        )
    };
}

macro_rules! not_zeroable {
    ($ty:literal) => {
        (
            "E0277",
            concat!("const _: fn() -> vk::", $ty, " = bytemuck::Zeroable::zeroed;"),
            concat!("const _: fn() -> vk::", $ty, " = Default::default;"),
        )
    };
}

const MISUSE: &[Misuse] = &[
    // Padding at the end, between members, in a member, and on some targets only.
    not_pod!("TraceRaysIndirectCommand2KHR"),
    not_pod!("PhysicalDeviceLimits"),
    not_pod!("PhysicalDeviceMemoryProperties"),
    not_pod!("MemoryHeap"),
    // Pointers, a handle that is one, and a union of one.
    not_pod!("SpecializationInfo<'static>"),
    not_pod!("AllocationCallbacks<'static>"),
    not_pod!("CommandBuffer"),
    not_pod!("DeviceOrHostAddressKHR"),
    // A union of members of unequal size, and a structure that holds it.
    not_pod!("ClearValue"),
    not_pod!("ClearAttachment"),
    not_zeroable!("BufferCreateInfo<'static>"),
    not_zeroable!("BaseInStructure<'static>"),
];

#[test]
fn padding_and_pointers_cannot_be_cast() {
    let options = core().extension("VK_KHR_ray_tracing_pipeline,VK_KHR_ray_tracing_maintenance1");
    Project::on_crate(options, "vk-bindings", &["khr", "bytemuck"])
        .assert_refuses("use bindings::vk;", MISUSE);
}

#[test]
#[ignore = "needs ../shared or VULKAN_DOCS"]
fn casts_work_on_old_releases() {
    // The second has the first bit-fields.
    for (version, extension) in [("1.0.12", "VK_KHR_display"), ("1.2.135", "VK_KHR_ray_tracing")] {
        let options = core().registry(release(version)).extension(extension).with(Part::Bytemuck);
        assert_eq!(Project::on_file(options).run(PROGRAM), PRINTED);
    }
}
