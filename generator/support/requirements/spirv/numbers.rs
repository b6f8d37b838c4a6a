// The numbers that SPIR-V gives to what the reader looks at, by kind of operand. A name has no vendor
// suffix unless it needs one to be unique, and `GROUP_` stands for `GroupNonUniform`.

mod op {
    pub const EXTENSION: u32 = 10;
    pub const MEMORY_MODEL: u32 = 14;
    pub const ENTRY_POINT: u32 = 15;
    pub const EXECUTION_MODE: u32 = 16;
    pub const CAPABILITY: u32 = 17;
    pub const TYPE_VOID: u32 = 19;
    pub const TYPE_INT: u32 = 21;
    pub const TYPE_FLOAT: u32 = 22;
    pub const TYPE_VECTOR: u32 = 23;
    pub const TYPE_MATRIX: u32 = 24;
    pub const TYPE_IMAGE: u32 = 25;
    pub const TYPE_SAMPLER: u32 = 26;
    pub const TYPE_SAMPLED_IMAGE: u32 = 27;
    pub const TYPE_ARRAY: u32 = 28;
    pub const TYPE_RUNTIME_ARRAY: u32 = 29;
    pub const TYPE_STRUCT: u32 = 30;
    pub const TYPE_POINTER: u32 = 32;
    pub const TYPE_FUNCTION: u32 = 33;
    pub const CONSTANT_TRUE: u32 = 41;
    pub const CONSTANT: u32 = 43;
    pub const SPEC_CONSTANT_TRUE: u32 = 48;
    pub const SPEC_CONSTANT: u32 = 50;
    pub const SPEC_CONSTANT_OP: u32 = 52;
    pub const FUNCTION: u32 = 54;
    pub const FUNCTION_END: u32 = 56;
    pub const FUNCTION_CALL: u32 = 57;
    pub const VARIABLE: u32 = 59;
    pub const IMAGE_TEXEL_POINTER: u32 = 60;
    pub const LOAD: u32 = 61;
    pub const STORE: u32 = 62;
    pub const COPY_MEMORY: u32 = 63;
    pub const COPY_MEMORY_SIZED: u32 = 64;
    pub const ACCESS_CHAIN: u32 = 65;
    pub const IN_BOUNDS_ACCESS_CHAIN: u32 = 66;
    pub const PTR_ACCESS_CHAIN: u32 = 67;
    pub const ARRAY_LENGTH: u32 = 68;
    pub const DECORATE: u32 = 71;
    pub const MEMBER_DECORATE: u32 = 72;
    pub const COPY_OBJECT: u32 = 83;
    pub const SAMPLED_IMAGE: u32 = 86;
    pub const IMAGE_SAMPLE_IMPLICIT_LOD: u32 = 87;
    pub const IMAGE_SAMPLE_DREF_IMPLICIT_LOD: u32 = 89;
    pub const IMAGE_SAMPLE_DREF_EXPLICIT_LOD: u32 = 90;
    pub const IMAGE_SAMPLE_PROJ_DREF_IMPLICIT_LOD: u32 = 93;
    pub const IMAGE_SAMPLE_PROJ_DREF_EXPLICIT_LOD: u32 = 94;
    pub const IMAGE_FETCH: u32 = 95;
    pub const IMAGE_READ: u32 = 98;
    pub const IMAGE_WRITE: u32 = 99;
    pub const SELECT: u32 = 169;
    pub const BIT_FIELD_INSERT: u32 = 201;
    pub const BIT_COUNT: u32 = 205;
    pub const CONTROL_BARRIER: u32 = 224;
    pub const MEMORY_BARRIER: u32 = 225;
    pub const ATOMIC_LOAD: u32 = 227;
    pub const ATOMIC_STORE: u32 = 228;
    pub const ATOMIC_XOR: u32 = 242;
    pub const PHI: u32 = 245;
    pub const IMAGE_SPARSE_SAMPLE_IMPLICIT_LOD: u32 = 305;
    pub const IMAGE_SPARSE_FETCH: u32 = 313;
    pub const IMAGE_SPARSE_READ: u32 = 320;
    pub const EXECUTION_MODE_ID: u32 = 331;
    pub const GROUP_ELECT: u32 = 333;
    pub const GROUP_ALL_EQUAL: u32 = 336;
    pub const GROUP_BROADCAST: u32 = 337;
    pub const GROUP_QUAD_BROADCAST: u32 = 365;
    pub const GROUP_QUAD_SWAP: u32 = 366;
    pub const TYPE_TENSOR: u32 = 4163;
    pub const GRAPH_ENTRY_POINT: u32 = 4182;
    pub const GRAPH: u32 = 4183;
    pub const GRAPH_END: u32 = 4186;
    pub const TYPE_UNTYPED_POINTER: u32 = 4417;
    pub const UNTYPED_VARIABLE: u32 = 4418;
    pub const UNTYPED_ACCESS_CHAIN: u32 = 4419;
    pub const UNTYPED_IN_BOUNDS_ACCESS_CHAIN: u32 = 4420;
    pub const FMA: u32 = 4427;
    pub const GROUP_ROTATE: u32 = 4431;
    pub const EXT_INST_WITH_FORWARD_REFS: u32 = 4433;
    pub const TYPE_COOPERATIVE_MATRIX: u32 = 4456;
    pub const IMAGE_SAMPLE_WEIGHTED: u32 = 4480;
    pub const IMAGE_BLOCK_MATCH_SAD: u32 = 4483;
    pub const IMAGE_BLOCK_MATCH_WINDOW_SSD: u32 = 4500;
    pub const IMAGE_BLOCK_MATCH_GATHER_SAD: u32 = 4503;
    pub const READ_CLOCK: u32 = 5056;
    pub const GROUP_QUAD_ALL: u32 = 5110;
    pub const GROUP_QUAD_ANY: u32 = 5111;
    pub const TYPE_VECTOR_ID: u32 = 5288;
    pub const GROUP_PARTITION: u32 = 5296;
    pub const TYPE_ACCELERATION_STRUCTURE: u32 = 5341;
    pub const TYPE_COOPERATIVE_MATRIX_NV: u32 = 5358;
    pub const ATOMIC_F_MIN: u32 = 5614;
    pub const ATOMIC_F_MAX: u32 = 5615;
    pub const ATOMIC_F_ADD: u32 = 6035;
}

mod capability {
    pub const INTERPOLATION_FUNCTION: u32 = 52;
    pub const STORAGE_IMAGE_READ_WITHOUT_FORMAT: u32 = 55;
    pub const STORAGE_IMAGE_WRITE_WITHOUT_FORMAT: u32 = 56;
    pub const TENSORS: u32 = 4174;
    pub const UNTYPED_POINTERS: u32 = 4473;
    pub const TILE_SHADING: u32 = 4495;
    pub const RAY_TRACING_NV: u32 = 5340;
    pub const COOPERATIVE_MATRIX_NV: u32 = 5357;
    pub const COOPERATIVE_VECTOR: u32 = 5394;
    pub const COOPERATIVE_MATRIX: u32 = 6022;
}

mod execution_model {
    pub const VERTEX: u32 = 0;
    pub const TESSELLATION_CONTROL: u32 = 1;
    pub const TESSELLATION_EVALUATION: u32 = 2;
    pub const GEOMETRY: u32 = 3;
    pub const FRAGMENT: u32 = 4;
    pub const GL_COMPUTE: u32 = 5;
    pub const TASK_NV: u32 = 5267;
    pub const MESH_NV: u32 = 5268;
    pub const RAY_GENERATION: u32 = 5313;
    pub const INTERSECTION: u32 = 5314;
    pub const ANY_HIT: u32 = 5315;
    pub const CLOSEST_HIT: u32 = 5316;
    pub const MISS: u32 = 5317;
    pub const CALLABLE: u32 = 5318;
    pub const TASK: u32 = 5364;
    pub const MESH: u32 = 5365;
}

mod execution_mode {
    pub const POINT_MODE: u32 = 10;
    pub const ISOLINES: u32 = 25;
    pub const OUTPUT_POINTS: u32 = 27;
    pub const LOCAL_SIZE_ID: u32 = 38;
    pub const SUBGROUP_UNIFORM_CONTROL_FLOW: u32 = 4421;
    pub const DENORM_PRESERVE: u32 = 4459;
    pub const DENORM_FLUSH_TO_ZERO: u32 = 4460;
    pub const SIGNED_ZERO_INF_NAN_PRESERVE: u32 = 4461;
    pub const ROUNDING_MODE_RTE: u32 = 4462;
    pub const ROUNDING_MODE_RTZ: u32 = 4463;
    pub const EARLY_AND_LATE_FRAGMENT_TESTS: u32 = 5017;
    pub const STENCIL_REF_UNCHANGED_FRONT: u32 = 5079;
    pub const STENCIL_REF_LESS_BACK: u32 = 5084;
    pub const DERIVATIVE_GROUP_QUADS: u32 = 5289;
    pub const DERIVATIVE_GROUP_LINEAR: u32 = 5290;
    pub const MAXIMALLY_RECONVERGES: u32 = 6023;
}

mod storage_class {
    pub const UNIFORM_CONSTANT: u32 = 0;
    pub const INPUT: u32 = 1;
    pub const UNIFORM: u32 = 2;
    pub const OUTPUT: u32 = 3;
    pub const WORKGROUP: u32 = 4;
    pub const PUSH_CONSTANT: u32 = 9;
    pub const IMAGE: u32 = 11;
    pub const STORAGE_BUFFER: u32 = 12;
    pub const TILE_ATTACHMENT: u32 = 4491;
    pub const SHADER_RECORD_BUFFER: u32 = 5343;
    pub const PHYSICAL_STORAGE_BUFFER: u32 = 5349;
    pub const TASK_PAYLOAD_WORKGROUP: u32 = 5402;
}

mod decoration {
    pub const BLOCK: u32 = 2;
    pub const BUFFER_BLOCK: u32 = 3;
    pub const ROW_MAJOR: u32 = 4;
    pub const ARRAY_STRIDE: u32 = 6;
    pub const MATRIX_STRIDE: u32 = 7;
    pub const BUILT_IN: u32 = 11;
    pub const NON_WRITABLE: u32 = 24;
    pub const NON_READABLE: u32 = 25;
    pub const OFFSET: u32 = 35;
    pub const INPUT_ATTACHMENT_INDEX: u32 = 43;
}

mod built_in {
    pub const POINT_SIZE: u32 = 1;
    pub const PRIMITIVE_SHADING_RATE: u32 = 4432;
}

mod dim {
    pub const BUFFER: u32 = 5;
    pub const SUBPASS_DATA: u32 = 6;
}

mod scope {
    pub const DEVICE: u32 = 1;
    pub const WORKGROUP: u32 = 2;
    pub const QUEUE_FAMILY: u32 = 5;
}

mod image_operands {
    pub const OFFSET: u32 = 16;
}
