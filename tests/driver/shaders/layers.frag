#version 450

layout(input_attachment_index = 0, set = 0, binding = 0) uniform subpassInput canvas;

layout(location = 0) flat in int layer;
layout(location = 0) out vec4 pixel;

void main() {
    // Unlike a sum, this changes when layers are read out of order.
    float red = round(subpassLoad(canvas).r * 255.0) * 3.0 + layer;
    pixel = vec4(red / 255.0, 0.0, 0.0, 1.0);
}
