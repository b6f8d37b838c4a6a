#version 460
// features: shaderImageGatherExtended maintenance8
// glslang: 16
#extension GL_EXT_texture_offset_non_const : require
layout(binding = 2) uniform sampler2D image;
layout(location = 0) out vec4 color;
void main() { color = textureOffset(image, vec2(0.5), ivec2(gl_FragCoord.xy) & 3); }
