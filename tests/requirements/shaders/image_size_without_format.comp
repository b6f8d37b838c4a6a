#version 460
// features: shaderStorageImageWriteWithoutFormat
layout(binding = 3) uniform writeonly image2D image;
layout(binding = 0) buffer Storage { ivec2 size; };
void main() { size = imageSize(image); }
