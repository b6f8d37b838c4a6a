#version 460
// features: shaderInt64 shaderBufferInt64Atomics shaderSharedInt64Atomics shaderImageInt64Atomics
#extension GL_EXT_shader_explicit_arithmetic_types_int64 : require
#extension GL_EXT_shader_atomic_int64 : require
shared uint64_t n;
void main() { atomicAdd(n, 1ul); }
