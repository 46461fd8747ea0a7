//! Verdicts, and their output as lines of text and as JUnit XML.

use std::io::{self, Write};

use quick_xml::events::{BytesDecl, Event};

use crate::console;

/// Why a check did not pass.
#[derive(Clone)]
pub enum Finding {
    /// The GMLC broke a requirement.
    Fail(String),
    /// The GMLC did not do what it should, but need not.
    Warn(String),
    /// There was nothing to judge.
    Skip(String),
}

impl Finding {
    /// Appends to a failure or a warning the request or the session in which it was found.
    pub fn during(self, what: &str) -> Self {
        match self {
            Self::Fail(why) => Self::Fail(format!("{why}, in {what}")),
            Self::Warn(why) => Self::Warn(format!("{why}, in {what}")),
            skip => skip,
        }
    }
}

pub type Verdict = Result<(), Finding>;

/// The checks of one probe or audit: for each its clause, its name and its verdict.
#[derive(Default)]
pub struct Checks(Vec<(&'static str, &'static str, Verdict)>);

impl Checks {
    pub fn add(&mut self, clause: &'static str, name: &'static str, verdict: Verdict) {
        self.0.push((clause, name, verdict));
    }
}

/// All the checks of the run so far.
pub struct Results {
    checks: Checks,
    is_strict: bool,
}

/// The word that starts the check's line, and the reason that ends it.
fn label(verdict: &Verdict) -> (&'static str, &str) {
    match verdict {
        Ok(()) => ("pass", ""),
        Err(Finding::Fail(why)) => ("FAIL", why),
        Err(Finding::Warn(why)) => ("warn", why),
        Err(Finding::Skip(why)) => ("skip", why),
    }
}

impl Results {
    pub fn new(is_strict: bool) -> Self {
        Self { checks: Checks::default(), is_strict }
    }

    /// Prints the checks and records them. With `--strict`, this is where a warning becomes a failure.
    pub fn add(&mut self, checks: Checks) {
        for (clause, name, verdict) in checks.0 {
            let verdict = match verdict {
                Err(Finding::Warn(why)) if self.is_strict => Err(Finding::Fail(why)),
                verdict => verdict,
            };
            let (label, why) = label(&verdict);
            print_stdout!("{label}  TS {clause:<18} {name}{}{why}", if why.is_empty() { "" } else { ": " });
            self.checks.add(clause, name, verdict);
        }
    }

    fn count(&self, wanted: &str) -> usize {
        self.checks.0.iter().filter(|(.., verdict)| label(verdict).0 == wanted).count()
    }

    pub fn has_failures(&self) -> bool {
        self.count("FAIL") > 0
    }

    pub fn summary(&self) -> String {
        let [passed, failed, warned, skipped] = ["pass", "FAIL", "warn", "skip"].map(|label| self.count(label));
        format!("{} checks: {passed} passed, {failed} failed, {warned} warned, {skipped} skipped", self.checks.0.len())
    }

    pub fn write_junit(&self, file: impl Write) -> io::Result<()> {
        let mut xml = quick_xml::Writer::new_with_indent(file, b' ', 2);
        xml.write_event(Event::Decl(BytesDecl::new("1.0", Some("UTF-8"), None)))?;
        let [tests, failures, skipped] =
            [self.checks.0.len(), self.count("FAIL"), self.count("skip")].map(|count| count.to_string());
        let totals = [
            ("name", "ngmlc check"),
            ("tests", &tests),
            ("failures", &failures),
            ("errors", "0"),
            ("skipped", &skipped),
        ];
        xml.create_element("testsuite").with_attributes(totals).write_inner_content(|xml| {
            for (clause, name, verdict) in &self.checks.0 {
                let class = format!("TS {clause}");
                let case =
                    xml.create_element("testcase").with_attributes([("classname", class.as_str()), ("name", name)]);
                // XML 1.0 cannot represent most control characters, nor U+FFFE and U+FFFF.
                let why = console::escape_controls(label(verdict).1).replace(['\u{fffe}', '\u{ffff}'], "\u{fffd}");
                let with_message = |xml: &mut quick_xml::Writer<_>, tag| {
                    xml.create_element(tag).with_attribute(("message", why.as_str())).write_empty().map(drop)
                };
                match verdict {
                    Ok(()) => case.write_empty(),
                    Err(Finding::Fail(_)) => case.write_inner_content(|xml| with_message(xml, "failure")),
                    Err(Finding::Skip(_)) => case.write_inner_content(|xml| with_message(xml, "skipped")),
                    Err(Finding::Warn(_)) => case.write_inner_content(|xml| {
                        xml.create_element("system-out")
                            .write_text_content(quick_xml::events::BytesText::new(&format!("warning: {why}")))
                            .map(drop)
                    }),
                }?;
            }
            Ok(())
        })?;
        xml.get_mut().write_all(b"\n")
    }
}
