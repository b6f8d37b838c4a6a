#version 460
// features: fragmentStoresAndAtomics
layout(binding = 5, r32ui) uniform uimageBuffer texels;
void main() { imageAtomicAdd(texels, 0, 1u); }
