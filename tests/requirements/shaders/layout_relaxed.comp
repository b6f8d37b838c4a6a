#version 460
// features: none
#extension GL_EXT_scalar_block_layout : require
layout(binding = 0, scalar) buffer Storage { float x; vec3 v; };
void main() { x = v.z; }
