//! A flag for each of the page's dials. They are made from the list of dials, so a new dial has one too.

use super::values::{self, Takes};
use clap::{Arg, ArgAction, ArgMatches, Args, Command, Error, FromArgMatches};
use formats::dial::Dial;
use strum::VariantArray;

/// The dials that were set, in the order in which they are to be turned.
pub struct Dials(pub Vec<(Dial, f64)>);

/// Without its dashes.
pub fn flag_of(dial: Dial) -> &'static str {
    match dial {
        Dial::FamilySize => "family-size",
        Dial::PrizeScale => "prize-scale",
        _ => dial.name(),
    }
}

fn argument(dial: Dial) -> Arg {
    let argument = Arg::new(flag_of(dial)).long(flag_of(dial)).action(ArgAction::Append).help_heading("Dials");
    if dial.is_switch() {
        let state =
            values::read_by("on or off", |text| ["off", "on"].iter().position(|&own| own == text).map(|on| on as f64));
        return argument.value_name("on|off").help("Its switch in Run").value_parser(state.offering(&["on", "off"]));
    }
    if dial.is_choice() {
        return argument.value_name("N").help("Which one a step shows, counted from 1").value_parser(position());
    }
    let range = dial.range();
    let kind = if range.is_whole() { "whole number" } else { "number" };
    let wanted = format!("a {kind} from {} to {}", range.low, range.high);
    let number = values::read_by(&wanted, move |text| text.parse().ok().filter(|&number| range.admits(number)));
    argument.value_name("X").help(format!("Its slider, at {wanted}")).value_parser(number)
}

/// People count from 1, and dials from 0.
fn position() -> Takes<f64> {
    values::read_by("a whole number from 1", |text| text.parse::<u32>().ok()?.checked_sub(1).map(f64::from))
}

impl Args for Dials {
    fn augment_args(command: Command) -> Command {
        command.args(Dial::VARIANTS.iter().copied().map(argument))
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl FromArgMatches for Dials {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, Error> {
        let mut given = Vec::new();
        for &dial in Dial::VARIANTS {
            let places = matches.indices_of(flag_of(dial)).into_iter().flatten();
            let values = matches.get_many::<f64>(flag_of(dial)).into_iter().flatten();
            given.extend(places.zip(values).map(|(place, &value)| (place, dial, value)));
        }
        // As they were given, except that a time comes last, since choosing an event clears it.
        given.sort_by_key(|&(place, dial, _)| (dial == Dial::Time, place));
        Ok(Self(given.into_iter().map(|(_, dial, value)| (dial, value)).collect()))
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), Error> {
        self.0.extend(Self::from_arg_matches(matches)?.0);
        Ok(())
    }
}
