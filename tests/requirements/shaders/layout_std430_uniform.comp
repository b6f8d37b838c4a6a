#version 460
// features: uniformBufferStandardLayout
#extension GL_EXT_scalar_block_layout : require
layout(binding = 1, std430) uniform Uniforms { float scale[4]; };
layout(binding = 0) buffer Storage { float x; };
void main() { x = scale[1]; }
