#version 460
// features: shaderFloat16 storageInputOutput16
#extension GL_EXT_shader_explicit_arithmetic_types_float16 : require
layout(location = 0) out float16_t shade;
void main() { gl_Position = vec4(0.0); shade = float16_t(gl_VertexIndex) * 0.5hf; }
