//! The `vk-bindgen` command.

fn main() -> std::process::ExitCode {
    vk_bindgen::cli::main()
}
