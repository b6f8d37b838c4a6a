#version 460
// features: none
struct Light { vec3 direction; float power; mat3 basis; };
layout(binding = 1) uniform Uniforms { float scale[3]; Light lights[2]; layout(row_major) mat2x3 m; vec2 last; };
layout(binding = 0) buffer Storage { float sum; };
void main() { sum = scale[1] + lights[1].power + m[1].z + last.y; }
