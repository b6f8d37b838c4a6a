// Covers exactly the top left quarter of the target, so that a flip on either axis shows.
@vertex
fn corner(@builtin(vertex_index) index: u32) -> @builtin(position) vec4f {
    var corners = array(vec2f(0, 0), vec2f(-2, 0), vec2f(0, 2));
    return vec4f(corners[index], 0, 1);
}

@fragment
fn red() -> @location(0) vec4f {
    return vec4f(1, 0, 0, 1);
}
