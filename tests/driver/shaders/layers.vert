#version 450

// Large enough to cover everything to the right of its left edge.
const vec2 CORNERS[3] = vec2[](vec2(-1.0, -1.0), vec2(3.0, -1.0), vec2(-1.0, 3.0));

layout(location = 0) flat out int layer;

void main() {
    // Each instance starts a quarter of the canvas further right.
    gl_Position = vec4(CORNERS[gl_VertexIndex] + vec2(0.5 * gl_InstanceIndex, 0.0), 0.0, 1.0);
    layer = gl_InstanceIndex + 1;
}
