#version 460
// features: shaderBufferFloat32Atomics
#extension GL_EXT_shader_atomic_float : require
layout(binding = 0) buffer Storage { float x; };
void main() { atomicExchange(x, 1.0); }
