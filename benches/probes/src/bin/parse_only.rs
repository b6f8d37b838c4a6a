//! The generator's peer: a process that only parses a registry.

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let path = std::env::args_os().nth(1).ok_or("give the path of vk.xml")?;
    let text = std::fs::read_to_string(path)?;
    std::hint::black_box(roxmltree::Document::parse(&text)?);
    Ok(())
}
