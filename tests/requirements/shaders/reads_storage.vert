#version 460
// features: none
layout(binding = 0) readonly buffer Storage { vec4 positions[]; };
void main() { gl_Position = positions[gl_VertexIndex]; }
