# Words in the pictures, lists and controls that several chapters share.

## On the map

# On an edge that stands for a longer route through a graph.
map-length = length { $length }

# In a corner of every map that has coasts.
map-credit = Map: Natural Earth

## Lists of points

# $others is one name, or several with commas between them.
names-all = { $others } and { $last }
names-some = { $shown } and { $hidden } more

## Bars

bars-total = { $length } = { $ratio } × LP
bars-lp-bound = LP bound { $bound }

## Small maps side by side

panel-cost = cost { $cost }
panel-objective = { $cost } + { $missed } missed = { $objective }

## Choosing a tree

cards-title =
    { $print ->
        [yes] The trees, with their weights
       *[no] Choose a tree
    }
# When the cards show only a part of the map.
cards-detail = { $title } (close-up of where they differ)
cards-weight = λ { $weight }
cards-number = #{ $tree }
# For screen readers. $remark is the card's second caption.
cards-spoken = Tree { $tree } of weight { $weight }. { $remark }
cards-slider = Tree { $tree } of { $count }

## In place of a step whose algorithm has no result

waiting-running = Working on it…
waiting-failed = There is no result: { $error }.
