fn main() {
    goldenpath::run()
}
