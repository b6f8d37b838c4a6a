#version 460
// features: shaderFloat64 shaderBufferFloat64Atomics
#extension GL_EXT_shader_atomic_float : require
layout(binding = 0) buffer Storage { double x; };
void main() { atomicExchange(x, 1.0lf); }
