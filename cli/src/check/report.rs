//! The results, as lines and as JUnit XML.

use std::io::{self, Write};

use quick_xml::events::{BytesDecl, Event};

use crate::console;

/// Anything but a pass, with its reason.
#[derive(Clone)]
pub enum Finding {
    Fail(String),
    /// Something that the specification says should be so, or leaves open, is not so.
    Warn(String),
    Skip(String),
}

pub type Verdict = Result<(), Finding>;

#[derive(Default)]
pub struct Report(Vec<(&'static str, &'static str, Verdict)>);

fn label(verdict: &Verdict) -> (&'static str, &str) {
    match verdict {
        Ok(()) => ("pass", ""),
        Err(Finding::Fail(why)) => ("FAIL", why),
        Err(Finding::Warn(why)) => ("warn", why),
        Err(Finding::Skip(why)) => ("skip", why),
    }
}

impl Report {
    pub fn add(&mut self, clause: &'static str, name: &'static str, verdict: Verdict) {
        let (label, why) = label(&verdict);
        say!("{label}  TS {clause:<18} {name}{}{why}", if why.is_empty() { "" } else { ": " });
        self.0.push((clause, name, verdict));
    }

    fn count(&self, wanted: &str) -> usize {
        self.0.iter().filter(|(.., verdict)| label(verdict).0 == wanted).count()
    }

    pub fn has_failures(&self) -> bool {
        self.count("FAIL") > 0
    }

    pub fn summary(&self) -> String {
        let [passed, failed, warned, skipped] = ["pass", "FAIL", "warn", "skip"].map(|label| self.count(label));
        format!("{} checks: {passed} passed, {failed} failed, {warned} warned, {skipped} skipped", self.0.len())
    }

    pub fn write_junit(&self, file: impl Write) -> io::Result<()> {
        let mut xml = quick_xml::Writer::new_with_indent(file, b' ', 2);
        xml.write_event(Event::Decl(BytesDecl::new("1.0", Some("UTF-8"), None)))?;
        let [tests, failures, skipped] =
            [self.0.len(), self.count("FAIL"), self.count("skip")].map(|count| count.to_string());
        let totals = [
            ("name", "ngmlc check"),
            ("tests", &tests),
            ("failures", &failures),
            ("errors", "0"),
            ("skipped", &skipped),
        ];
        xml.create_element("testsuite").with_attributes(totals).write_inner_content(|xml| {
            for (clause, name, verdict) in &self.0 {
                let class = format!("TS {clause}");
                let case =
                    xml.create_element("testcase").with_attributes([("classname", class.as_str()), ("name", name)]);
                // XML 1.0 has no way to write a control character, or these two.
                let why = console::plain(label(verdict).1).replace(['\u{fffe}', '\u{ffff}'], "\u{fffd}");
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
