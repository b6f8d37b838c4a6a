#version 460
// features: shaderImageFloat32Atomics
layout(binding = 3, r32f) uniform image2D image;
void main() { imageAtomicExchange(image, ivec2(0), 1.0); }
