#version 460
// features: scalarBlockLayout
#extension GL_EXT_scalar_block_layout : require
layout(binding = 1, scalar) uniform Uniforms { mat3 m; };
layout(binding = 0) buffer Storage { float x; };
void main() { x = m[1].y; }
