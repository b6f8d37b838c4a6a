//! Draws a red quarter on a blue texture.

use crate::{gpu::Gpu, Result};

/// A row of this many pixels has the alignment that copies need.
const SIDE: u32 = 64;
const PIXEL_BYTES: u32 = 4;
const FORMAT: wgpu::TextureFormat = wgpu::TextureFormat::Rgba8Unorm;
const RED: [u8; 4] = [255, 0, 0, 255];
const BLUE: [u8; 4] = [0, 0, 255, 255];

pub fn check(gpu: &Gpu) -> Result {
    let pipeline = create_pipeline(&gpu.device);
    let target = gpu.device.create_texture(&wgpu::TextureDescriptor {
        label: Some("target"),
        size: wgpu::Extent3d { width: SIDE, height: SIDE, depth_or_array_layers: 1 },
        mip_level_count: 1,
        sample_count: 1,
        dimension: wgpu::TextureDimension::D2,
        format: FORMAT,
        usage: wgpu::TextureUsages::RENDER_ATTACHMENT | wgpu::TextureUsages::COPY_SRC,
        view_formats: &[],
        texture_binding_view_dimension: None,
    });

    let pixels = gpu.run((SIDE * SIDE * PIXEL_BYTES).into(), |encoder, buffer| {
        record_pass(encoder, &pipeline, &target.create_view(&Default::default()));
        let layout = wgpu::TexelCopyBufferLayout {
            bytes_per_row: Some(SIDE * PIXEL_BYTES),
            ..Default::default()
        };
        let destination = wgpu::TexelCopyBufferInfo { buffer, layout };
        encoder.copy_texture_to_buffer(target.as_image_copy(), destination, target.size());
    })?;

    for (index, pixel) in (0..).zip(pixels.chunks(PIXEL_BYTES as usize)) {
        let (x, y) = (index % SIDE, index / SIDE);
        let expected = if x < SIDE / 2 && y < SIDE / 2 { RED } else { BLUE };
        assert_eq!(pixel, expected, "the pixel at ({x}, {y})");
    }
    Ok(())
}

fn create_pipeline(device: &wgpu::Device) -> wgpu::RenderPipeline {
    let module = &device.create_shader_module(wgpu::include_wgsl!("draw.wgsl"));
    device.create_render_pipeline(&wgpu::RenderPipelineDescriptor {
        label: Some("red quarter"),
        layout: None,
        vertex: wgpu::VertexState {
            module,
            entry_point: None,
            compilation_options: Default::default(),
            buffers: &[],
        },
        fragment: Some(wgpu::FragmentState {
            module,
            entry_point: None,
            compilation_options: Default::default(),
            targets: &[Some(FORMAT.into())],
        }),
        primitive: Default::default(),
        depth_stencil: None,
        multisample: Default::default(),
        multiview_mask: None,
        cache: None,
    })
}

fn record_pass(
    encoder: &mut wgpu::CommandEncoder,
    pipeline: &wgpu::RenderPipeline,
    view: &wgpu::TextureView,
) {
    let load = wgpu::LoadOp::Clear(wgpu::Color::BLUE);
    let mut pass = encoder.begin_render_pass(&wgpu::RenderPassDescriptor {
        color_attachments: &[Some(wgpu::RenderPassColorAttachment {
            view,
            depth_slice: None,
            resolve_target: None,
            ops: wgpu::Operations { load, store: wgpu::StoreOp::Store },
        })],
        ..Default::default()
    });
    pass.set_pipeline(pipeline);
    pass.draw(0..3, 0..1);
}
