# Words that several chapters share.

## Above each heading

eyebrow =
    { $optional ->
        [yes] [b|Optional] · { $source }
       *[no] { $chapter } · { $source }
    }

## Under a claim

claim-tight = tight
claim-slack = slack { $amount }
claim-off = off by { $amount }
claim-spoken =
    { $holds ->
        [yes] { $formula }: { $numbers }, which holds.
       *[no] { $formula }: { $numbers }, which fails.
    }

## Questions

ask-to-predict =
    { $print ->
        [yes] [b|Question.] { $question }
       *[no] [b|Predict.] { $question }
    }
ask-to-try = [b|Your turn.] { $task }
# $answer is the label of the right button, and paper has no buttons.
answer-shown =
    { $print ->
        [yes] [b|Answer.] { $answer }. { $reason }
       *[no] { $reason }
    }
check = Check
show-me = Show me
start-again = Start again
try-it-yourself = Try it yourself
set-holds-everything = A cut needs points on both sides, and your set holds them all.
picking-by-keyboard = By keyboard, \[ and \] move between the points, Enter picks one, and Ctrl+Z takes it back.
verdict-right = [b|Right.] { $reason }
verdict-wrong = [b|Not quite.] { $reason }

## A step with nothing to show

skipped-integral =
    There is nothing to show here: on { your } instance the LP’s solution is a path already, so nothing has to be rounded.
skipped-few-rounds = There is nothing to show here: on { your } instance the LP needed no further round of cuts.
see-it-on-an-example = See it on an example
see-it-on-tree = See it on tree { $tree }
surprise-me = Surprise me

## Labels

degree-tag = degree { $degree }
count-of-points =
    { $count ->
        [one] 1 point
       *[other] { $count } points
    }
cut-slider = Cut { $cut } of { $count }
cut-name = cut { $cut }
tau-slider = Threshold $τ={ $tau }$
beta-slider = $β={ $beta }$

## The cost ruler

# $value is a cost until the LP bound has been explained, and from then on a multiple of it.
ruler-lp = LP 1
ruler-least = none below { $cost }
ruler-algorithm = algorithm { $value }
ruler-opened = its path { $value }
ruler-optimum = optimum { $value }
ruler-yours = yours { $value }
ruler-mean = mean { $value }
ruler-promise = promise { $factor }
ruler-promise-optimum = promise { $factor } × optimum
ruler-no-promise = { $factor } not promised
