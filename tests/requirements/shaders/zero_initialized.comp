#version 460
// features: shaderZeroInitializeWorkgroupMemory
#extension GL_EXT_null_initializer : require
shared uint total = {};
layout(binding = 0) buffer Storage { uint n; };
void main() { n = total; }
