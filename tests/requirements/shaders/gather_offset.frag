#version 460
// features: shaderImageGatherExtended
layout(binding = 2) uniform sampler2D image;
layout(location = 0) out vec4 color;
void main() { color = textureGatherOffset(image, vec2(0.5), ivec2(gl_FragCoord.xy) & 3); }
