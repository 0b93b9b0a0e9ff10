// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// A token with the habits of some real ones: 6 decimals, a blocklist, a fee, and no return value.
contract SampleToken {
    string public constant symbol = "SMPL";
    uint8 public constant decimals = 6;
    mapping(address => uint256) public balanceOf;
    mapping(address => bool) private blocked;
    mapping(address => uint256) private fee;

    event Transfer(address indexed from, address indexed to, uint256 value);

    constructor(address holder) {
        balanceOf[holder] = 1e12;
    }

    function treat(address wallet, bool isBlocked, uint256 itsFee) external {
        blocked[wallet] = isBlocked;
        fee[wallet] = itsFee;
    }

    function transfer(address to, uint256 value) external {
        require(!blocked[to], "blocked");
        balanceOf[msg.sender] -= value;
        balanceOf[to] += value - fee[to];
        emit Transfer(msg.sender, to, value - fee[to]);
    }
}
