//! The processor that code is made for.

use inkwell::OptimizationLevel;
use inkwell::targets::{self, CodeModel, InitializationConfig, RelocMode, TargetMachine};

use crate::options::OptLevel;

/// What a family of processors offers to numerical code.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Vectors {
    /// Reals in a register.
    pub lanes: u32,
    pub registers: u32,
    pub fma: bool,
    /// Whether loads and stores can leave out lanes.
    pub masks: bool,
    /// Whether a store that leaves out lanes is quicker than a few scalar ones.
    pub quick_masks: bool,
    /// Whether one instruction turns a vector of integers into reals, or back.
    pub conversions: bool,
}

const SSE: Vectors = Vectors {
    lanes: 2,
    registers: 16,
    fma: false,
    masks: false,
    quick_masks: false,
    conversions: false,
};
const AVX: Vectors = Vectors { lanes: 4, masks: true, ..SSE };
const AVX2: Vectors = Vectors { fma: true, ..AVX };
const AVX512: Vectors =
    Vectors { lanes: 8, registers: 32, quick_masks: true, conversions: true, ..AVX2 };
const NEON: Vectors = Vectors { registers: 32, fma: true, conversions: true, ..SSE };

/// The oldest processor of the architecture.
pub const BASELINE: &str = if cfg!(target_arch = "x86_64") { "x86-64" } else { "generic" };

/// The extensions of the instruction set that numerical code leans on, and that a library asks for.
const EXTENSIONS: &str = "sse3 ssse3 sse4.1 sse4.2 avx fma avx2 bmi2 avx512f avx512dq";

/// LLVM's names, with the last of `EXTENSIONS` that they have. Its C interface can neither list them
/// nor survive a wrong one.
const PROCESSORS: &[(Vectors, &str, &str)] = if cfg!(target_arch = "x86_64") {
    &[
        (SSE, "", "generic x86-64 k8 opteron athlon64 athlon-fx"),
        (SSE, "sse3", "nocona k8-sse3 opteron-sse3 athlon64-sse3 amdfam10 barcelona"),
        (SSE, "ssse3", "core2 bonnell atom btver1"),
        (SSE, "sse4.1", "penryn"),
        (
            SSE,
            "sse4.2",
            "x86-64-v2 nehalem corei7 westmere silvermont slm goldmont goldmont-plus tremont",
        ),
        (AVX, "avx", "sandybridge corei7-avx ivybridge core-avx-i btver2 bdver1"),
        (AVX2, "fma", "bdver2 bdver3"),
        (
            AVX2,
            "bmi2",
            "x86-64-v3 haswell core-avx2 broadwell skylake alderlake raptorlake meteorlake arrowlake \
                arrowlake-s lunarlake pantherlake wildcatlake gracemont sierraforest grandridge \
                clearwaterforest bdver4 znver1 znver2 znver3",
        ),
        (AVX2, "avx512f", "knl knm"),
        (
            AVX512,
            "avx512dq",
            "x86-64-v4 skylake-avx512 skx cascadelake cooperlake cannonlake icelake-client \
                icelake-server rocketlake tigerlake sapphirerapids emeraldrapids graniterapids \
                graniterapids-d diamondrapids novalake znver4 znver5",
        ),
    ]
} else {
    &[(
        NEON,
        "",
        "generic cortex-a53 cortex-a72 cortex-a76 neoverse-n1 neoverse-n2 neoverse-v1 neoverse-v2 \
              ampere1 a64fx apple-m1 apple-m2 apple-m3 apple-m4",
    )]
};

/// Gather and scatter instructions are slower than separate loads and stores on most processors.
const TUNING: &str =
    if cfg!(target_arch = "x86_64") { "+prefer-no-gather,+prefer-no-scatter" } else { "+neon" };

#[derive(Clone, Debug)]
pub struct Target {
    pub(super) cpu: String,
    pub(super) features: String,
    /// Those of `EXTENSIONS` that it has.
    pub(super) extensions: String,
    pub vectors: Vectors,
}

impl Target {
    /// `cpu` is `native` or one of LLVM's names.
    pub fn new(cpu: &str) -> Result<Target, String> {
        targets::Target::initialize_native(&InitializationConfig::default())?;
        if cpu == "native" {
            return Ok(Target::native());
        }
        if cfg!(feature = "llvm19") && ["diamondrapids", "novalake", "wildcatlake"].contains(&cpu) {
            return Err(format!("LLVM 19 does not know the processor `{cpu}`"));
        }
        let is_named = |names: &str| names.split_whitespace().any(|name| name == cpu);
        let Some(&(vectors, last, _)) = PROCESSORS.iter().find(|(.., names)| is_named(names))
        else {
            let names = PROCESSORS.iter().flat_map(|(.., names)| names.split_whitespace());
            let names = names.collect::<Vec<_>>().join(", ");
            return Err(format!("unknown processor `{cpu}`; the choices are native, {names}"));
        };
        let end = EXTENSIONS.find(last).map_or(0, |at| at + last.len());
        let extensions = EXTENSIONS[..end].to_owned();
        Ok(Target { cpu: cpu.to_owned(), features: TUNING.to_owned(), extensions, vectors })
    }

    fn native() -> Target {
        let features = TargetMachine::get_host_cpu_features().to_string();
        let has =
            |feature| features.split(',').any(|known| known.strip_prefix('+') == Some(feature));
        let families =
            [(AVX512, has("avx512dq")), (AVX2, has("avx2") && has("fma")), (AVX, has("avx"))];
        let vectors = families
            .iter()
            .find(|(_, present)| *present)
            .map_or(PROCESSORS[0].0, |family| family.0);
        let extensions: Vec<_> = EXTENSIONS.split(' ').filter(|&name| has(name)).collect();
        Target {
            extensions: extensions.join(" "),
            cpu: TargetMachine::get_host_cpu_name().to_string(),
            features: format!("{features},{TUNING}"),
            vectors,
        }
    }

    pub(super) fn machine(&self, level: OptLevel) -> TargetMachine {
        let level = match level {
            OptLevel::O0 => OptimizationLevel::None,
            OptLevel::O1 => OptimizationLevel::Less,
            OptLevel::O2 => OptimizationLevel::Default,
            OptLevel::O3 => OptimizationLevel::Aggressive,
        };
        let triple = TargetMachine::get_default_triple();
        targets::Target::from_triple(&triple)
            .expect("the host's own target")
            .create_target_machine(
                &triple,
                &self.cpu,
                &self.features,
                level,
                RelocMode::PIC,
                CodeModel::Default,
            )
            .expect("a known processor")
    }
}
