#version 460
// features: none
layout(binding = 0) buffer Storage { vec4 positions[]; };
void main() { gl_Position = vec4(0.0); }
