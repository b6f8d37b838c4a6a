#version 460
// features: none
layout(location = 0) out vec4 color;
void main() { color = vec4(1.0); }
