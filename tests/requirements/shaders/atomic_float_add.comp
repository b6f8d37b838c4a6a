#version 460
// features: shaderBufferFloat32AtomicAdd shaderSharedFloat32AtomicAdd shaderImageFloat32AtomicAdd
#extension GL_EXT_shader_atomic_float : require
layout(binding = 0) buffer Storage { float x; };
void main() { atomicAdd(x, 1.0); }
