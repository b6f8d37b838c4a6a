//! Display servers that need no screen.

use crate::support::{scratch, Run};
use std::io::{BufRead, BufReader};
use std::process::{Child, Command, Stdio};
use std::time::Duration;

/// A process that is stopped when the test ends, however it ends.
pub struct Process(pub Child);

impl Process {
    pub fn start(command: &mut Command) -> Self {
        Self(command.spawn().unwrap_or_else(|cause| panic!("{command:?}: {cause}")))
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        // Asked to stop rather than killed, so that a server removes its socket.
        if self.0.try_wait().unwrap().is_none() {
            Run::of(Command::new("kill").arg(self.0.id().to_string()));
            self.0.wait().unwrap();
        }
    }
}

/// Waits for another process. The limit only keeps a failure from hanging.
#[track_caller]
pub fn wait_until(what: &str, mut has_happened: impl FnMut() -> bool) {
    for _ in 0..1200 {
        if has_happened() {
            return;
        }
        std::thread::sleep(Duration::from_millis(100));
    }
    panic!("gave up waiting until {what}");
}

pub struct Xvfb {
    _server: Process,
    display: String,
    folder: tempfile::TempDir,
}

impl Xvfb {
    pub fn start() -> Self {
        let (folder, mut xvfb) = (scratch(), Command::new("Xvfb"));
        xvfb.args([
            "-displayfd",
            "1",
            "-nolisten",
            "tcp",
            "-noreset",
            "-screen",
            "0",
            "1024x768x24",
        ]);
        let mut server =
            Process::start(xvfb.arg("-fbdir").arg(folder.path()).stdout(Stdio::piped()));
        let number = BufReader::new(server.0.stdout.as_mut().unwrap()).lines().next();
        let display = format!(":{}", number.expect("Xvfb did not start").unwrap());
        Self { _server: server, display, folder }
    }

    pub fn connect<'a>(&self, client: &'a mut Command) -> &'a mut Command {
        client.env("DISPLAY", &self.display).env_remove("WAYLAND_DISPLAY")
    }

    pub fn xdotool(&self, arguments: &str) {
        Run::of(self.connect(&mut Command::new("xdotool")).args(arguments.split(' '))).success();
    }

    /// Returns whether a window of that size, in the screen's corner, shows the examples' triangle on grey.
    pub fn shows_the_triangle(&self, width: usize, height: usize) -> bool {
        let at = |x, y| self.pixel(width * x / 100, height * y / 100);
        let corners = [at(50, 20), at(82, 84), at(18, 84)];
        let is_pure = |channel: usize| {
            corners[channel].map(|level| level > 200) == [0, 1, 2].map(|other| other == channel)
        };
        (0..3).all(is_pure) && at(98, 98).iter().all(|level| (60..66).contains(level))
    }

    /// Returns red, green and blue, from the screen's memory, which is a file in xwd's format.
    fn pixel(&self, x: usize, y: usize) -> [u8; 3] {
        let file = std::fs::read(self.folder.path().join("Xvfb_screen0")).unwrap();
        let header =
            |word: usize| u32::from_be_bytes(file[word * 4..][..4].try_into().unwrap()) as usize;
        let (header_size, row_size, palette_size) = (header(0), header(12), header(19) * 12);
        let blue = header_size + palette_size + y * row_size + x * 4;
        [file[blue + 2], file[blue + 1], file[blue]]
    }
}

pub struct Weston {
    _server: Process,
    folder: tempfile::TempDir,
}

impl Weston {
    const SOCKET: &str = "wayland";

    pub fn start() -> Self {
        let (folder, mut weston) = (scratch(), Command::new("weston"));
        // With no renderer, because that of `--use-pixman` crashes in Weston 10 when a window grows.
        weston.args(["--backend=headless-backend.so", "--no-config", "--idle-time=0"]);
        weston.arg(format!("--socket={}", Self::SOCKET)).env("XDG_RUNTIME_DIR", folder.path());
        let server = Process::start(weston.stderr(Stdio::null()));
        wait_until("weston listens", || folder.path().join(Self::SOCKET).exists());
        Self { _server: server, folder }
    }

    pub fn connect<'a>(&self, client: &'a mut Command) -> &'a mut Command {
        client.env("XDG_RUNTIME_DIR", self.folder.path()).env("WAYLAND_DISPLAY", Self::SOCKET);
        client.env_remove("DISPLAY")
    }
}
