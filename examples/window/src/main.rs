//! A triangle in a window that you can resize. Escape closes it.
//!
//! Given sizes, as in `cargo run -- 800x600 300x500`, the window takes each in turn and then closes.

mod gpu;
mod renderer;
mod swapchain;
mod triangle;
mod vulkan {
    include!(concat!(env!("OUT_DIR"), "/vulkan.rs"));
}

use std::collections::VecDeque;
use std::process::ExitCode;

use winit::application::ApplicationHandler;
use winit::dpi::PhysicalSize;
use winit::event::WindowEvent;
use winit::event_loop::{ActiveEventLoop, EventLoop};
use winit::keyboard::NamedKey;
use winit::window::{Window, WindowId};

use renderer::Renderer;

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

fn main() -> ExitCode {
    match run() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}

fn run() -> Result<()> {
    let sizes = std::env::args().skip(1).map(|text| parse_size(&text)).collect::<Result<_>>()?;
    let mut app = App { renderer: None, sizes, outcome: Ok(()) };
    EventLoop::new()?.run_app(&mut app)?;
    app.outcome
}

fn parse_size(text: &str) -> Result<PhysicalSize<u32>> {
    let size = text.split_once('x').and_then(|(x, y)| Some((x.parse().ok()?, y.parse().ok()?)));
    size.map(<(u32, u32)>::into).ok_or_else(|| format!("`{text}` is no size like 800x600").into())
}

struct App {
    renderer: Option<Renderer>,
    /// The sizes from the command line that are still to be shown.
    sizes: VecDeque<PhysicalSize<u32>>,
    outcome: Result<()>,
}

impl App {
    fn open(&mut self, event_loop: &ActiveEventLoop) -> Result<()> {
        let size = self.sizes.front().copied().unwrap_or(PhysicalSize::new(640, 480));
        let attributes = Window::default_attributes().with_title("Triangle").with_inner_size(size);
        self.renderer = Some(Renderer::new(event_loop.create_window(attributes)?)?);
        Ok(())
    }

    fn redraw(&mut self, event_loop: &ActiveEventLoop) -> Result<()> {
        let Some(renderer) = &mut self.renderer else { return Ok(()) };
        let Some(shown) = renderer.draw()? else { return Ok(()) };
        if self.sizes.front() == Some(&PhysicalSize::new(shown.width, shown.height)) {
            self.sizes.pop_front();
            match self.sizes.front() {
                // Where the new size holds at once, as on Wayland, no event need follow.
                Some(&next) if renderer.window().request_inner_size(next).is_some() => {
                    renderer.window().request_redraw();
                }
                Some(_) => {}
                None => event_loop.exit(),
            }
        }
        Ok(())
    }

    fn exit_on_error(&mut self, event_loop: &ActiveEventLoop, outcome: Result<()>) {
        if outcome.is_err() {
            self.outcome = outcome;
            event_loop.exit();
        }
    }
}

impl ApplicationHandler for App {
    fn resumed(&mut self, event_loop: &ActiveEventLoop) {
        if self.renderer.is_none() {
            let outcome = self.open(event_loop);
            self.exit_on_error(event_loop, outcome);
        }
    }

    fn window_event(&mut self, event_loop: &ActiveEventLoop, _: WindowId, event: WindowEvent) {
        match event {
            WindowEvent::CloseRequested => event_loop.exit(),
            WindowEvent::KeyboardInput { event, .. } if event.logical_key == NamedKey::Escape => {
                event_loop.exit();
            }
            WindowEvent::Resized(_) => {
                if let Some(renderer) = &self.renderer {
                    renderer.window().request_redraw();
                }
            }
            WindowEvent::RedrawRequested => {
                let outcome = self.redraw(event_loop);
                self.exit_on_error(event_loop, outcome);
            }
            _ => {}
        }
    }

    /// Android takes the window away here, so its surface must go.
    fn suspended(&mut self, _: &ActiveEventLoop) {
        self.renderer = None;
    }

    /// The surface must go before the event loop closes its connection to the display.
    fn exiting(&mut self, _: &ActiveEventLoop) {
        self.renderer = None;
    }
}
