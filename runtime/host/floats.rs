//! The host's settings for floating-point exceptions.
//!
//! Optimized code computes values that it then throws away: in idle lanes, and in the arm of a
//! conditional that is not taken. Their exceptions are not the source's, and cannot be told from
//! those that are. So a call runs with traps off, and leaves the host's flags as it found them.

use std::arch::asm;

/// Which exceptions trap, and which have been raised.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Exceptions(Registers);

impl Exceptions {
    /// Turns the traps off, and gives what was there.
    pub fn hold() -> Exceptions {
        let found = Exceptions(read());
        Exceptions(without_traps(found.0)).restore();
        found
    }

    pub fn restore(self) {
        if read() != self.0 {
            write(self.0);
        }
    }
}

#[cfg(target_arch = "x86_64")]
use x86_64::{Registers, read, without_traps, write};

#[cfg(target_arch = "aarch64")]
use aarch64::{Registers, read, without_traps, write};

#[cfg(target_arch = "x86_64")]
mod x86_64 {
    use super::asm;

    /// MXCSR.
    pub type Registers = u32;
    const MASKS: u32 = 0x1f80;

    pub fn without_traps(registers: Registers) -> Registers {
        registers | MASKS
    }

    pub fn read() -> Registers {
        let mut registers = 0;
        // SAFETY: it writes four bytes to the variable.
        unsafe { asm!("stmxcsr [{}]", in(reg) &raw mut registers, options(nostack)) };
        registers
    }

    pub fn write(registers: Registers) {
        // SAFETY: the value is one that the thread has had, but perhaps for fewer traps.
        unsafe { asm!("ldmxcsr [{}]", in(reg) &raw const registers, options(nostack)) };
    }
}

#[cfg(target_arch = "aarch64")]
mod aarch64 {
    use super::asm;

    /// FPCR and FPSR.
    pub type Registers = [u64; 2];
    const TRAPS: u64 = 0x9f00;

    pub fn without_traps([control, status]: Registers) -> Registers {
        [control & !TRAPS, status]
    }

    pub fn read() -> Registers {
        let (control, status): (u64, u64);
        // SAFETY: it only reads the two registers.
        unsafe { asm!("mrs {}, fpcr", "mrs {}, fpsr", out(reg) control, out(reg) status) };
        [control, status]
    }

    pub fn write([control, status]: Registers) {
        // SAFETY: the values are ones that the thread has had, but perhaps for fewer traps.
        unsafe { asm!("msr fpcr, {}", "msr fpsr, {}", in(reg) control, in(reg) status) };
    }
}
