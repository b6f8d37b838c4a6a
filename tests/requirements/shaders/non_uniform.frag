#version 460
// features: runtimeDescriptorArray shaderSampledImageArrayDynamicIndexing shaderSampledImageArrayNonUniformIndexing
#extension GL_EXT_nonuniform_qualifier : require
layout(binding = 2) uniform sampler2D images[];
layout(location = 0) out vec4 color;
void main() { color = texture(images[nonuniformEXT(int(gl_FragCoord.x) & 1)], vec2(0.5)); }
