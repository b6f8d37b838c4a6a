//! Makes a pipeline of each GLSL shader, on the device that its plan creates.

use vk_bindings::requirements::{Plan, Problem, Requirements};
use vk_bindings::{khr, vk, Device};

use crate::common::{Result, Vulkan};
use crate::corpus::{self, Shader};
use crate::requirements::{check, extensions, newest_minor, reported};
use crate::validation::validated_at;

/// A stage, and its SPIR-V.
type Stages = Vec<(vk::ShaderStageFlags, Vec<u32>)>;

/// Compiles the shader for Vulkan 1.`target`, with the other stages that its pipeline needs.
fn stages_with(shader: &Shader, target: u32) -> Stages {
    let others: &[&str] = match shader.stage() {
        "frag" => &["plain.vert"],
        "vert" | "mesh" => &["plain.frag"],
        "geom" => &["plain.vert", "plain.frag"],
        "tesc" => &["plain.vert", "plain.tese", "plain.frag"],
        "tese" => &["plain.vert", "plain.tesc", "plain.frag"],
        "task" => &["plain.mesh", "plain.frag"],
        _ => &[],
    };
    let others: Vec<_> = others.iter().map(|name| Shader::named(name)).collect();
    [shader].into_iter().chain(&others).map(|own| (flag(own), own.compile(target))).collect()
}

fn flag(shader: &Shader) -> vk::ShaderStageFlags {
    match shader.stage() {
        "vert" => vk::ShaderStageFlags::VERTEX,
        "tesc" => vk::ShaderStageFlags::TESSELLATION_CONTROL,
        "tese" => vk::ShaderStageFlags::TESSELLATION_EVALUATION,
        "geom" => vk::ShaderStageFlags::GEOMETRY,
        "frag" => vk::ShaderStageFlags::FRAGMENT,
        "comp" => vk::ShaderStageFlags::COMPUTE,
        "task" => vk::ShaderStageFlags::TASK_EXT,
        "mesh" => vk::ShaderStageFlags::MESH_EXT,
        "rgen" => vk::ShaderStageFlags::RAYGEN_KHR,
        other => panic!("no pipeline for the stage {other}"),
    }
}

fn needs_of(version: u32, stages: &Stages) -> Requirements {
    stages.iter().fold(Requirements::new(version), |needs, (_, code)| needs.shader(code))
}

/// A device, and the objects of one pipeline. A handle is null until its object is created.
struct Objects {
    device: Device,
    set_layout: vk::DescriptorSetLayout,
    layout: vk::PipelineLayout,
    render_pass: vk::RenderPass,
    modules: Vec<vk::ShaderModule>,
    pipelines: Vec<vk::Pipeline>,
}

impl Drop for Objects {
    fn drop(&mut self) {
        // SAFETY: each handle is null or from this device, which has run nothing.
        unsafe {
            self.pipelines.iter().for_each(|&own| self.device.destroy_pipeline(own, None));
            self.modules.iter().for_each(|&own| self.device.destroy_shader_module(own, None));
            self.device.destroy_render_pass(self.render_pass, None);
            self.device.destroy_pipeline_layout(self.layout, None);
            self.device.destroy_descriptor_set_layout(self.set_layout, None);
            self.device.destroy_device(None);
        }
    }
}

impl Objects {
    /// Creates the plan's device, and the one layout that all the shaders keep to.
    fn new(vulkan: &Vulkan, plan: &Plan) -> Result<Self> {
        let queues = [vk::DeviceQueueCreateInfo::default().queue_priorities(&[1.0])];
        let info = vk::DeviceCreateInfo::default().queue_create_infos(&queues);
        let mut objects = Self {
            // SAFETY: the plan is for this instance, and every device has a first queue family.
            device: unsafe { plan.create_device(&vulkan.instance, &info, None) }?,
            set_layout: vk::DescriptorSetLayout::null(),
            layout: vk::PipelineLayout::null(),
            render_pass: vk::RenderPass::null(),
            modules: Vec::new(),
            pipelines: Vec::new(),
        };
        let mut kinds = vec![
            vk::DescriptorType::STORAGE_BUFFER,
            vk::DescriptorType::UNIFORM_BUFFER,
            vk::DescriptorType::COMBINED_IMAGE_SAMPLER,
            vk::DescriptorType::STORAGE_IMAGE,
            vk::DescriptorType::UNIFORM_TEXEL_BUFFER,
            vk::DescriptorType::STORAGE_TEXEL_BUFFER,
        ];
        if plan.has_extension(khr::acceleration_structure::NAME) {
            kinds.push(vk::DescriptorType::ACCELERATION_STRUCTURE_KHR);
        }
        let binding = |(index, kind)| {
            let binding = vk::DescriptorSetLayoutBinding::default().binding(index);
            binding.descriptor_type(kind).descriptor_count(2).stage_flags(vk::ShaderStageFlags::ALL)
        };
        let bindings: Vec<_> = (0..).zip(kinds).map(binding).collect();
        let ranges =
            [vk::PushConstantRange::default().stage_flags(vk::ShaderStageFlags::ALL).size(128)];
        // SAFETY: the structures are complete, and within every device's limits.
        unsafe {
            let info = vk::DescriptorSetLayoutCreateInfo::default().bindings(&bindings);
            objects.set_layout = objects.device.create_descriptor_set_layout(&info, None)?;
            let sets = [objects.set_layout];
            let info = vk::PipelineLayoutCreateInfo::default()
                .set_layouts(&sets)
                .push_constant_ranges(&ranges);
            objects.layout = objects.device.create_pipeline_layout(&info, None)?;
        }
        Ok(objects)
    }

    fn make_pipeline(mut self, vulkan: &Vulkan, stages: &Stages) -> Result<()> {
        let mut infos = Vec::new();
        for (stage, code) in stages {
            let info = vk::ShaderModuleCreateInfo::default().code(code);
            // SAFETY: glslang wrote the code.
            let module = unsafe { self.device.create_shader_module(&info, None) }?;
            self.modules.push(module);
            infos.push(
                vk::PipelineShaderStageCreateInfo::default()
                    .stage(*stage)
                    .module(module)
                    .name(c"main"),
            );
        }
        let no_cache = vk::PipelineCache::null();
        self.pipelines = match infos[0].stage {
            vk::ShaderStageFlags::COMPUTE => {
                let info =
                    vk::ComputePipelineCreateInfo::default().stage(infos[0]).layout(self.layout);
                // SAFETY: the layout has the shader's descriptors.
                unsafe { self.device.create_compute_pipelines(no_cache, &[info], None) }
                    .map_err(|failure| failure.1)?
            }
            vk::ShaderStageFlags::RAYGEN_KHR => {
                let groups = [vk::RayTracingShaderGroupCreateInfoKHR::default()
                    .closest_hit_shader(vk::SHADER_UNUSED_KHR)
                    .any_hit_shader(vk::SHADER_UNUSED_KHR)
                    .intersection_shader(vk::SHADER_UNUSED_KHR)];
                let info = vk::RayTracingPipelineCreateInfoKHR::default()
                    .stages(&infos)
                    .groups(&groups)
                    .max_pipeline_ray_recursion_depth(1)
                    .layout(self.layout);
                let commands =
                    khr::ray_tracing_pipeline::Device::new(&vulkan.instance, &self.device);
                let now = vk::DeferredOperationKHR::null();
                // SAFETY: the plan has enabled the extension, and the one group is the one shader.
                unsafe { commands.create_ray_tracing_pipelines(now, no_cache, &[info], None) }
                    .map_err(|failure| failure.1)?
            }
            _ => self.make_graphics_pipeline(&infos)?,
        };
        Ok(())
    }

    fn make_graphics_pipeline(
        &mut self,
        stages: &[vk::PipelineShaderStageCreateInfo],
    ) -> Result<Vec<vk::Pipeline>> {
        let general = vk::ImageLayout::GENERAL;
        let attachments = [vk::AttachmentDescription::default()
            .format(vk::Format::R8G8B8A8_UNORM)
            .samples(vk::SampleCountFlags::TYPE_1)
            .initial_layout(general)
            .final_layout(general)];
        let colors = [vk::AttachmentReference::default().layout(general)];
        let subpasses = [vk::SubpassDescription::default().color_attachments(&colors)];
        let info =
            vk::RenderPassCreateInfo::default().attachments(&attachments).subpasses(&subpasses);
        // SAFETY: every device can render to that format.
        self.render_pass = unsafe { self.device.create_render_pass(&info, None) }?;

        let has_patches =
            stages.iter().any(|own| own.stage == vk::ShaderStageFlags::TESSELLATION_CONTROL);
        let topology = if has_patches {
            vk::PrimitiveTopology::PATCH_LIST
        } else {
            vk::PrimitiveTopology::TRIANGLE_LIST
        };
        let assembly = vk::PipelineInputAssemblyStateCreateInfo::default().topology(topology);
        let patches = vk::PipelineTessellationStateCreateInfo::default().patch_control_points(3);
        let viewports =
            vk::PipelineViewportStateCreateInfo::default().viewport_count(1).scissor_count(1);
        let rasterization = vk::PipelineRasterizationStateCreateInfo::default().line_width(1.0);
        let samples = vk::PipelineMultisampleStateCreateInfo::default()
            .rasterization_samples(vk::SampleCountFlags::TYPE_1);
        let blend = [vk::PipelineColorBlendAttachmentState::default()];
        let blend = vk::PipelineColorBlendStateCreateInfo::default().attachments(&blend);
        let dynamic = [vk::DynamicState::VIEWPORT, vk::DynamicState::SCISSOR];
        let dynamic = vk::PipelineDynamicStateCreateInfo::default().dynamic_states(&dynamic);
        let info = vk::GraphicsPipelineCreateInfo::default()
            .stages(stages)
            .vertex_input_state(&vk::PipelineVertexInputStateCreateInfo::DEFAULT)
            .input_assembly_state(&assembly)
            .tessellation_state(&patches)
            .viewport_state(&viewports)
            .rasterization_state(&rasterization)
            .multisample_state(&samples)
            .color_blend_state(&blend)
            .dynamic_state(&dynamic)
            .layout(self.layout)
            .render_pass(self.render_pass);
        // SAFETY: the state is complete, and the layout has the shaders' descriptors.
        let made = unsafe {
            self.device.create_graphics_pipelines(vk::PipelineCache::null(), &[info], None)
        };
        Ok(made.map_err(|failure| failure.1)?)
    }
}

/// Returns whether the device really lacks what `problem` says, by asking the device itself.
fn is_true(problem: &Problem, vulkan: &Vulkan, version: u32) -> Result<bool> {
    let all = |reasons: &[Problem]| {
        reasons.iter().try_fold(!reasons.is_empty(), |so_far, reason| -> Result<bool> {
            Ok(so_far && is_true(reason, vulkan, version)?)
        })
    };
    Ok(match problem {
        Problem::Feature { name, reasons } if reasons.is_empty() => {
            !reported(vulkan, version)?.contains(name)
        }
        Problem::Extension { name, reasons } if reasons.is_empty() => {
            !extensions(vulkan)?.contains(name)
        }
        Problem::Version { wanted, .. } => *wanted > version,
        Problem::Limit { wanted, offered: Some(offered), .. } => wanted != offered,
        Problem::Feature { reasons, .. }
        | Problem::Extension { reasons, .. }
        | Problem::Limit { reasons, .. }
        | Problem::Spirv { reasons, .. } => all(reasons)?,
        Problem::AnyOf(alternatives) => all(&alternatives.concat())?,
        _ => false,
    })
}

/// Returns whether the stages make a pipeline on Vulkan 1.`minor`, and not a true refusal.
fn makes_pipeline(name: &str, minor: u32, stages: &Stages) -> Result<bool> {
    let version = vk::make_api_version(0, 1, minor, 0);
    validated_at(version, |vulkan| match check(vulkan, &needs_of(version, stages)) {
        Ok(plan) => Objects::new(vulkan, &plan)?.make_pipeline(vulkan, stages).map(|()| true),
        Err(unmet) => {
            for cause in &unmet.causes {
                assert!(is_true(&cause.problem, vulkan, version)?, "{name}: {cause}");
            }
            println!("{name} on 1.{minor}: {}", unmet.causes[0]);
            Ok(false)
        }
    })
}

/// Tries each shader on each pair of a version to compile for and one to run on, by minor numbers.
fn try_corpus(versions: impl Fn(&Shader) -> Vec<(u32, u32)>) {
    let (mut made, mut refused, mut failures) = (0, 0, Vec::new());
    for shader in corpus::all() {
        for (target, minor) in versions(&shader) {
            match makes_pipeline(&shader.name, minor, &stages_with(&shader, target)) {
                Ok(true) => made += 1,
                Ok(false) => refused += 1,
                Err(error) => {
                    failures.push(format!("{} for 1.{target} on 1.{minor}: {error:?}", shader.name))
                }
            }
        }
    }
    println!("{made} pipelines, {refused} refusals");
    assert!(failures.is_empty(), "{}", failures.join("\n\n"));
    assert!(made > 2 * refused);
}

#[test]
#[ignore = "needs a Vulkan driver, the validation layers and glslang"]
fn each_shader_makes_a_pipeline_on_its_first_version_or_is_refused() {
    try_corpus(|shader| vec![(shader.first_minor(), shader.first_minor())]);
}

#[test]
#[ignore = "needs a Vulkan driver, the validation layers and glslang"]
fn sweep_each_shader_makes_a_pipeline_on_each_version_or_is_refused() -> Result<()> {
    let newest = newest_minor()?;
    try_corpus(|shader| {
        let first = shader.first_minor();
        let matching = (first..=newest).map(|minor| (minor, minor));
        matching.chain((first < newest).then_some((first, newest))).collect()
    });
    Ok(())
}

#[test]
#[ignore = "needs a Vulkan driver, the validation layers and glslang"]
fn a_shader_for_the_newest_version_makes_a_pipeline_only_with_its_plan() -> Result<()> {
    let minor = newest_minor()?;
    let [empty, stages] = ["empty.comp", "specialized_size.comp"]
        .map(|name| stages_with(&Shader::named(name), minor));
    assert!(makes_pipeline("empty.comp", minor, &empty)?);
    assert!(makes_pipeline("specialized_size.comp", minor, &stages)?);

    let version = vk::make_api_version(0, 1, minor, 0);
    let outcome = validated_at(version, |vulkan| {
        let plan = check(vulkan, &Requirements::new(version))?;
        Objects::new(vulkan, &plan)?.make_pipeline(vulkan, &stages)
    });
    let failure = format!("{:?}", outcome.expect_err("the layers should miss `maintenance4`"));
    assert!(failure.contains("LocalSizeId"), "{failure}");
    Ok(())
}

#[test]
#[ignore = "needs a Vulkan driver, the validation layers and glslang"]
fn one_shaders_memory_model_does_not_break_another() -> Result<()> {
    let version = vk::API_VERSION_1_2;
    let [model, plain] =
        ["memory_model.comp", "atomic_add.comp"].map(|name| stages_with(&Shader::named(name), 2));
    validated_at(version, |vulkan| {
        let plan = check(vulkan, &needs_of(version, &[&model[..], &plain].concat()))?;
        [&model, &plain]
            .into_iter()
            .try_for_each(|own| Objects::new(vulkan, &plan)?.make_pipeline(vulkan, own))
    })
}
