//! Talks to rust-analyzer as an editor does.

use serde_json::{json, Value};
use std::io::{BufRead, BufReader, Read, Write};
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{channel, Receiver};
use std::time::Duration;

/// Only so that a server that hangs fails the test.
const PATIENCE: Duration = Duration::from_secs(600);

pub struct Server {
    process: Child,
    messages: Receiver<Value>,
    last_request: u64,
}

pub fn url(path: &Path) -> String {
    format!("file://{}", path.display())
}

impl Server {
    /// Returns once the project is loaded, with the variables that `cargo` has.
    pub fn start(cargo: &Command) -> Self {
        let program = std::env::var_os("RUST_ANALYZER").unwrap_or_else(|| "rust-analyzer".into());
        let mut command = Command::new(program);
        command.envs(cargo.get_envs().filter_map(|(name, value)| Some((name, value?))));
        let mut process = command
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .expect("rust-analyzer, or RUST_ANALYZER");
        let (sender, messages) = channel();
        let mut output = BufReader::new(process.stdout.take().unwrap());
        std::thread::spawn(move || {
            std::iter::from_fn(|| read_message(&mut output))
                .try_for_each(|message| sender.send(message))
        });

        let mut server = Self { process, messages, last_request: 0 };
        let start = json!({
            "rootUri": url(cargo.get_current_dir().unwrap()),
            "capabilities": {"experimental": {"serverStatusNotification": true}},
            "initializationOptions": {"checkOnSave": false, "cachePriming": {"enable": false}},
        });
        server.request("initialize", start);
        server.notify("initialized", json!({}));
        server.wait_for(|message| message["params"]["quiescent"] == true);
        server
    }

    pub fn notify(&mut self, method: &str, params: Value) {
        self.send(json!({"jsonrpc": "2.0", "method": method, "params": params}));
    }

    pub fn request(&mut self, method: &str, params: Value) -> Value {
        const CONTENT_MODIFIED: i32 = -32801;
        loop {
            self.last_request += 1;
            let id = self.last_request;
            self.send(json!({"jsonrpc": "2.0", "id": id, "method": method, "params": params}));
            let mut answer =
                self.wait_for(|message| message["id"] == id && message["method"].is_null());
            if answer["error"]["code"] != CONTENT_MODIFIED {
                assert!(answer["error"].is_null(), "{answer}");
                return answer["result"].take();
            }
        }
    }

    fn send(&mut self, message: Value) {
        let (body, input) = (message.to_string(), self.process.stdin.as_mut().unwrap());
        write!(input, "Content-Length: {}\r\n\r\n{body}", body.len()).unwrap();
    }

    fn wait_for(&self, is_it: impl Fn(&Value) -> bool) -> Value {
        let next = || self.messages.recv_timeout(PATIENCE).expect("an answer from rust-analyzer");
        std::iter::repeat_with(next).find(is_it).unwrap()
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        drop(self.process.kill().and_then(|()| self.process.wait()));
    }
}

fn read_message(output: &mut BufReader<impl Read>) -> Option<Value> {
    let headers: Vec<String> =
        output.lines().map_while(Result::ok).take_while(|line| !line.is_empty()).collect();
    let length =
        headers.iter().find_map(|line| line.strip_prefix("Content-Length: ")?.parse().ok())?;
    let mut body = vec![0; length];
    output.read_exact(&mut body).ok()?;
    serde_json::from_slice(&body).ok()
}
